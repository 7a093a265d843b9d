#include "core/lang/basm/directives/directive.h"

#include "core/lang/basm/word_list.h"

namespace byteyard::basm {
namespace {

const KeywordIndex<Directive>& index() {
  static const KeywordIndex<Directive> instance = {
      condition_directives(), data_directives(),   file_directives(),
      layout_directives(),    loop_directives(),   message_directives(),
      routine_directives(),   symbol_directives(), unsupported_directives()};
  return instance;
}

}  // namespace

const Directive* find_directive(std::string_view lower) {
  return index().find(lower);
}

std::vector<std::string_view> directive_names() {
  return index().names();
}

}  // namespace byteyard::basm
