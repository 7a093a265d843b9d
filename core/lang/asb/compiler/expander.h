#pragma once

#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "core/lang/asb/compiler/operations.h"

namespace byteyard::asb {

// The program has grown past what a build may take.
struct TooLarge {};

// Turns calls into bytecode. A body is expanded in place for the arguments that it gets, so that
// parameters cost nothing. Where that would not end, it becomes a routine that takes references.
class Expander {
 public:
  Expander(const Model& model, Emitter& emitter);

  Operations& operations() { return operations_; }
  Place place_of_register(int index) const { return registers_[index]; }
  // Runs the getter if the place is virtual.
  Place readable(const Place& place);

  // Each throws TooLarge.
  void expand_command(const Call& call, emu::Address address);
  // Once the program's own frame has ended.
  void expand_routines();

 private:
  // What a name stands for in one expansion.
  struct Binding {
    Place place;
    // An immediate's one bit that says it was given as a negative number, and so prints as one.
    std::optional<Place> sign;
    // A local's cell that is 0 until its definition has run, if a jump may skip or repeat that.
    std::optional<Cell> is_defined;
  };
  using Bindings = std::vector<Binding>;

  struct Scope {
    const Definition* body = nullptr;
    Bindings variables;
    int first_label = 0;      // Each statement has one, and so has the end.
    bool is_straight = true;  // No label or jump has been passed, so this statement runs just once.
  };

  struct PendingRoutine {
    const Definition* body = nullptr;
    Bindings arguments;
  };

  // expander.cpp
  void expand_call(const Call& call, Scope& scope);
  Binding look_up(VariableId id, const Scope& scope);
  Binding bind_variable(const Argument& argument, const Scope& scope);
  Binding bind_copy(const Number& number, int length, const Variable& parameter);
  void invoke(const Definition& callee, Bindings arguments);
  void expand_body(const Definition& body, Bindings arguments);
  void declare(int index, Scope& scope);
  void call_routine(const Definition& callee, const Bindings& arguments);
  void enter_site(emu::Address address, std::uint32_t body_name);
  Place run_getter(const Register& owner);
  // Has `write` fill the target, with the getter before and the setter after if they are due.
  void write_through(const Place& target, const std::function<void(const Place&)>& write);

  // builtin_calls.cpp
  void expand_builtin(const Call& call, const Bindings& arguments, Scope& scope);
  std::pair<Place, Place> read_both(const Place& left, const Place& right);
  Place held_across(const Place& value, const Place& later);
  void assign(const Binding& target, const std::function<void(const Place&)>& write);
  void expand_move(const Call& call, const Bindings& arguments, std::size_t first);
  void expand_calculation(const Call& call, const Bindings& arguments);
  void expand_length(const Call& call, const Bindings& arguments, Scope& scope);
  void expand_setting(const Call& call, const Binding& target, int value);
  void expand_set_counter(const Place& source);
  void expand_print(const Call& call, const Bindings& arguments);
  void expand_assertion(const Call& call, const Bindings& arguments);
  void expand_input(const Call& call, const Binding& target);

  const Model& model_;
  Emitter& emitter_;
  Operations operations_;
  std::vector<Place> registers_;
  std::vector<const Definition*> open_bodies_;
  std::size_t sites_before_unit_ = 0;  // A unit is a command of the program, or a routine.
  std::vector<PendingRoutine> routines_;
  std::map<std::pair<const Definition*, std::vector<int>>, int> routine_numbers_;
};

}  // namespace byteyard::asb
