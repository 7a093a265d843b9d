#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <unordered_map>
#include <vector>

#include "core/lang/basm/assembler/reporter.h"
#include "core/lang/basm/syntax/names.h"
#include "core/lang/basm/values/value.h"
#include "core/program/program.h"
#include "core/source/flat_map.h"

namespace byteyard::basm {

enum class Role : std::uint8_t { label, constant, variable };

// The names that a source defines, and where each can be seen:
//   name    in its module; `::name` is the one outside all modules
//   .name   under the last label
//   @name   in one macro call or loop turn
//   _       by counting, from the `_+` and `_-` near it
//
// A name that is read above its definition is assumed to have the value that the last pass left it
// with. A pass is right if all that it assumed comes true.
class Symbols {
 public:
  Symbols(Names& names, Reporter& reporter, Budget& budget)
      : names_(names), reporter_(reporter), budget_(budget) {}

  void begin_pass();
  // A name whose value was wrongly assumed, or that was missing and may yet appear.
  struct Doubt {
    const Name* name;
    Span definition;
  };
  std::optional<Doubt> doubt() const;

  // Null if there is no such name. The value may be unknown.
  const Value* read(const Name& name);
  const Value* read_anonymous(bool is_next);
  bool is_defined(const Name& name);  // Above, in this pass.
  // A name of this pass or the last that differs from `name` only in case. Null if there is none.
  const Name* in_other_case(const Name& name);
  bool is_used(const Name& name);
  // With the modules that a definition made here would be in.
  const Name& full_name(const Name& name) { return *home_of(name).name; }

  // Of a name that can be read: the 16K of memory that its label is in.
  std::uint32_t bank_of(const Name& name);
  // How many reads so far have rested on an assumption.
  std::uint64_t guess_count() const { return guess_count_; }

  void define(const Name& name, Value value, Role role, Span definition, std::uint32_t bank = 0);
  // False if it was not defined.
  bool undefine(const Name& name);
  // Lets go of the value of a variable that is about to be given another.
  void release(const Name& name);

  void enter_scope() { scopes_.push_back(++scope_count_); }
  void leave_scope() { scopes_.pop_back(); }
  void enter_module(const Name& name);
  void leave_module();
  // What a function assigns is its own.
  void enter_function() { locals_.emplace_back(); }
  void leave_function() { locals_.pop_back(); }
  bool in_function() const { return !locals_.empty(); }

  // The numbers that have a name outside any macro or loop, in the order of first mention.
  std::vector<Symbol> exported() const;
  std::vector<Declaration> declarations() const;

 private:
  struct Entry {
    const Name* name = nullptr;
    Value value;
    Span definition;
    Role role = Role::label;
    bool was_ever_defined = false;
    std::uint32_t bank = 0;
    int defined_in = -1;  // Passes.
    int first_used_in = -1;
    int assumed_in = -1;
    std::optional<Value> assumed;  // Nothing: assumed not to exist.
  };

  template <typename Visit>
  Entry* search(const Name& name, Visit visit);
  Entry& home_of(const Name& name);
  Entry& global(const Name& name);
  Entry& scoped(std::uint32_t scope, const Name& name);
  const Value* assume(Entry& entry);
  void note_use(Entry& entry) const;

  Names& names_;
  Reporter& reporter_;
  Budget& budget_;
  std::deque<Entry> globals_;  // By their names' ids.
  StableMap<std::uint64_t, Entry> scoped_;
  std::deque<std::unordered_map<const Name*, Value>> locals_;
  // The globals that have been defined. Only an unknown name has them indexed.
  WordMap<std::vector<const Entry*>> by_lower_case_;
  std::vector<const Entry*> not_yet_by_case_;

  int pass_ = 0;
  std::uint64_t guess_count_ = 0;
  std::vector<const Entry*> assumptions_;
  const Name* newly_missing_ = nullptr;
  std::vector<std::uint32_t> scopes_;
  std::uint32_t scope_count_ = 0;
  std::uint32_t anonymous_count_ = 0;
  std::vector<const Name*> modules_;  // Each with those around it in front.
  const Name* last_label_ = nullptr;
};

}  // namespace byteyard::basm
