#include "core/lang/basm/directives/directive.h"

#include "core/lang/basm/syntax/parser.h"
#include "core/lang/basm/word_list.h"

namespace byteyard::basm {
namespace {

const KeywordIndex<Directive>& index() {
  static const KeywordIndex<Directive> instance = {
      bank_directives(),     compressor_directives(), condition_directives(),  data_directives(),
      file_directives(),     layout_directives(),     locomotive_directives(), loop_directives(),
      message_directives(),  record_directives(),     routine_directives(),    saving_directives(),
      snapshot_directives(), symbol_directives(),     timing_directives()};
  return instance;
}

}  // namespace

const Directive* find_directive(std::string_view lower) {
  return index().find(lower);
}

std::vector<std::string_view> directive_names() {
  return index().names();
}

void read_target(Parser& parser, Command& command) {
  command.target = parser.expressions().name();
}

void read_file(Parser& parser, Command& command) {
  command.arguments = {parser.expressions().file_name()};
}

}  // namespace byteyard::basm
