#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "core/lang/basm/messages.h"

namespace byteyard::basm {

class Parser;
struct Assembly;
struct Command;

// How a directive is written and what it does. A new one is a row in the file of its topic.
struct Directive {
  std::string_view names;  // In lower case, with blanks between.
  // Null for a word that only ends or divides another directive's block.
  void (*run)(Assembly&, const Command&) = nullptr;
  int fewest = 0;  // Arguments.
  int most = 0;
  std::string_view closers;   // If it opens a block: the words that close it.
  bool follows_name = false;  // `name EQU value`

  // Where its arguments are no plain list of values, or its body no plain block.
  void (*read_arguments)(Parser&, Command&) = nullptr;
  void (*read_body)(Parser&, Command&) = nullptr;

  bool shapes_blocks() const { return run == nullptr || !closers.empty() || read_body != nullptr; }
};

const Directive* find_directive(std::string_view lower);
std::vector<std::string_view> directive_names();

// Directives that no word of their own names.
const Directive& map_entry_directive();
const Directive& write_direct_directive();
// What JQ stands for. Its body holds the JP, then the JR if there is one.
const Directive& shortest_jump_directive();

// Readers for a directive whose argument is one name, or one file.
void read_target(Parser& parser, Command& command);
void read_file(Parser& parser, Command& command);

std::span<const Directive> bank_directives();
std::span<const Directive> compressor_directives();
std::span<const Directive> condition_directives();
std::span<const Directive> data_directives();
std::span<const Directive> file_directives();
std::span<const Directive> layout_directives();
std::span<const Directive> locomotive_directives();
std::span<const Directive> loop_directives();
std::span<const Directive> message_directives();
std::span<const Directive> record_directives();
std::span<const Directive> routine_directives();
std::span<const Directive> saving_directives();
std::span<const Directive> snapshot_directives();
std::span<const Directive> symbol_directives();
std::span<const Directive> timing_directives();

}  // namespace byteyard::basm
