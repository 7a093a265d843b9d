#pragma once

#include <cstdint>
#include <deque>
#include <span>
#include <string>
#include <vector>

#include "core/lang/bass/syntax/tree.h"

namespace byteyard::bass {

// Names of different spaces never collide. Those that take arguments also differ by their count.
enum class Space : std::uint8_t { variable, array, define, generator, expression, macro };

struct Binding {
  std::int64_t value = 0;  // A variable's, or the line that declares a macro.
  std::string text;
  std::vector<std::int64_t> elements;
  const Callable* callable = nullptr;

  Space space = Space::variable;
  std::size_t arity = 0;
  NameId name = no_name;
  std::size_t frame = 0;
  Binding* outer = nullptr;  // The next binding of this name. Inner frames come first.
};

// Everything that a pass declares but constants. A name has a prefix, from the namespaces and
// macros around it, and a frame, from the call that it will vanish with.
class Scopes {
 public:
  Scopes(Names& names, Budget& budget, Dialect dialect)
      : names_(names), budget_(budget), dialect_(dialect) {
    reset();
  }

  void reset();

  void enter(NameId scope) { prefixes_.push_back(qualify(scope)); }
  void leave() { prefixes_.pop_back(); }
  NameId qualify(NameId name) { return names_.join(prefixes_.back(), name); }
  // The outermost first.
  std::span<const NameId> prefixes() const { return prefixes_; }

  // An inline frame holds only parameters: declarations pass through it.
  void push_frame(bool is_inline);
  // Also leaves the scopes that were entered in it.
  void pop_frame();

  Binding& declare(Space space, NameId name, Level level, std::size_t arity = 0);
  Binding& declare_parameter(Space space, NameId name);

  Binding* find(Space space, NameId name, std::size_t arity = 0) {
    const NameId part = names_.last_part(name);
    const bool may_exist = part < slots_.size() && (slots_[part].spaces & bit_of(space)) != 0;
    return may_exist ? search(space, name, arity) : nullptr;
  }

 private:
  struct Slot {
    Binding* innermost = nullptr;
    unsigned spaces = 0;  // In which some name has ended with this part.
  };
  struct Frame {
    std::size_t owner = 0;  // The frame that takes its declarations.
    std::size_t prefix_count = 0;
    std::vector<Binding*> bindings;
  };

  static unsigned bit_of(Space space) { return 1U << static_cast<unsigned>(space); }
  Binding* search(Space space, NameId name, std::size_t arity);
  Binding& declare_in(std::size_t frame, Space space, NameId name, std::size_t arity);

  Names& names_;
  Budget& budget_;
  Dialect dialect_;
  std::vector<NameId> prefixes_;
  std::vector<Slot> slots_;  // By name.
  std::vector<Frame> frames_;
  std::size_t top_ = 0;  // Frames above it are kept for their storage.
  std::deque<Binding> bindings_;
  std::vector<Binding*> unused_;
};

// A frame for the length of a generator's or an expression's call.
class TemporaryFrame {
 public:
  explicit TemporaryFrame(Scopes& scopes) : scopes_(scopes) { scopes_.push_frame(true); }
  ~TemporaryFrame() { scopes_.pop_frame(); }
  TemporaryFrame(const TemporaryFrame&) = delete;
  TemporaryFrame& operator=(const TemporaryFrame&) = delete;

 private:
  Scopes& scopes_;
};

}  // namespace byteyard::bass
