#include "core/lang/asb/builtins.h"

#include <fmt/format.h>

namespace byteyard::asb {
namespace {

// In a form, `w` is a variable that is written, `r` one that is read, `i` an immediate, `s` a
// string and `l` a label. All else is command symbols.
using Forms = std::initializer_list<std::string_view>;

std::optional<Variable> parameter_for(char letter) {
  switch (letter) {
    case 'w': return Variable{.write_count = 1};
    case 'r': return Variable{};
    case 'i':
      return Variable{.kind = Variable::Kind::immediate, .length = {longest_value, longest_value}};
    case 's': return Variable{.kind = Variable::Kind::string};
    case 'l': return Variable{.kind = Variable::Kind::label};
    default: return std::nullopt;
  }
}

class Table {
 public:
  Table() {
    add_data_functions();
    add_flow_functions();
    pattern_.is_for_programs = true;
    add_program_functions();
    pattern_.gives_way = true;
    add_additions();
  }

  std::vector<Definition> definitions;

 private:
  void add(std::string_view name, Builtin builtin, Forms forms,
           Function function = Function::move) {
    for (const std::string_view form : forms) {
      Definition& definition = definitions.emplace_back(pattern_);
      definition.name = name;
      definition.builtin = builtin;
      definition.function = function;
      for (const char letter : form) {
        const std::optional<Variable> parameter = parameter_for(letter);
        definition.shape += parameter ? argument_mark : letter;
        if (parameter) {
          definition.variables.push_back(*parameter);
          ++definition.parameter_count;
        }
      }
    }
  }

  // Each of `endings` after each comparison.
  void add_conditional(std::string_view name, Builtin builtin, Forms endings) {
    for (std::size_t index = 0; index < comparison_signs.size(); ++index) {
      pattern_.comparison = static_cast<Comparison>(index);
      for (const std::string_view sides : {"rr", "ri", "ir"}) {
        for (const std::string_view ending : endings) {
          add(name, builtin,
              {fmt::format("{}{}{}{}", sides[0], comparison_signs[index], sides[1], ending)});
        }
      }
    }
  }

  void add_data_functions() {
    add("&mov", Builtin::move, {"w,r", "w,i", "w,@r", "@r,r", "@r,i", "@r,@r"});
    add_conditional("&movif", Builtin::move_if,
                    {",w,r", ",w,i", ",w,@r", ",@r,r", ",@r,i", ",@r,@r"});
    const Forms either_order = {"w,r,r", "w,r,i"};
    const Forms fixed_order = {"w,r,r", "w,r,i", "w,i,r"};
    add("&add", Builtin::calculate, either_order, Function::add);
    add("&addc", Builtin::calculate, either_order, Function::add_with_carry);
    add("&sub", Builtin::calculate, fixed_order, Function::subtract);
    add("&subc", Builtin::calculate, fixed_order, Function::subtract_with_borrow);
    add("&mul", Builtin::calculate, either_order, Function::multiply);
    add("&div", Builtin::calculate, fixed_order, Function::divide);
    add("&rem", Builtin::calculate, fixed_order, Function::remainder);
    add("&and", Builtin::calculate, either_order, Function::bit_and);
    add("&or", Builtin::calculate, either_order, Function::bit_or);
    add("&xor", Builtin::calculate, either_order, Function::bit_xor);
    add("&not", Builtin::calculate, {"w,r", "w,i"}, Function::bit_not);
    add("&sign_extend", Builtin::calculate, {"w,r"}, Function::sign_extend);
    add("&zero_extend", Builtin::calculate, {"w,r"}, Function::zero_extend);
    add("&length", Builtin::length, {"w,r"});
    add("&normalize", Builtin::normalize, {"w"});
    add("&get_memory_word_length", Builtin::get_word_length, {"w"});
    add("&get_memory_address_length", Builtin::get_address_length, {"w"});
    add("&get_memory_addr_length", Builtin::get_address_length, {"w"});
  }

  void add_flow_functions() {
    for (const std::string_view counter : {"pc", "program_counter"}) {
      add(fmt::format("&get_{}", counter), Builtin::get_counter, {"w"});
      add(fmt::format("&set_{}", counter), Builtin::set_counter, {"r"});
      add(fmt::format("&get_{}_length", counter), Builtin::get_counter_length, {"w"});
    }
    add("&jump", Builtin::jump, {"l"});
    add_conditional("&jumpif", Builtin::jump_if, {",l"});
    add("&return", Builtin::leave, {""});
  }

  void add_program_functions() {
    for (const Builtin builtin : {Builtin::print, Builtin::print_line}) {
      const std::string name = builtin == Builtin::print ? "&print" : "&println";
      const Forms formatted = {"r", "@r", "@i"};
      add(name, builtin, {"r", "i", "@r", "@i", "s"}, Function::print_decimal);
      add(name + "_s", builtin, formatted, Function::print_signed);
      add(name + "_x", builtin, formatted, Function::print_hexadecimal);
      add(name + "_o", builtin, formatted, Function::print_octal);
      add(name + "_b", builtin, formatted, Function::print_binary);
    }
    add("&println", Builtin::print_line, {""});
    add_conditional("&assert", Builtin::check, {"", ",s"});
    add("&halt", Builtin::halt, {""});
  }

  void add_additions() {
    add("&print_c", Builtin::print, {"r", "i", "@r", "@i"}, Function::print_character);
    add("&wait_frame", Builtin::wait_frame, {""});
    add("&get_key", Builtin::input, {"w,s"}, Function::get_key);
    add("&read_char", Builtin::input, {"w"}, Function::read_character);
    add("&poll_char", Builtin::input, {"w"}, Function::poll_character);
  }

  Definition pattern_;
};

}  // namespace

const std::vector<Definition>& builtin_definitions() {
  static const Table table;
  return table.definitions;
}

}  // namespace byteyard::asb
