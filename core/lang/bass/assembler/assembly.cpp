#include "core/lang/bass/assembler/assembly.h"

#include <fmt/format.h>

#include "core/lang/bass/failure.h"
#include "core/lang/bass/syntax/text.h"

namespace byteyard::bass {
namespace {

constexpr std::size_t most_printed = std::size_t{16} << 20;

Span narrowed(const SourceSet& sources, Span span, std::string_view word) {
  const std::string_view text = span == Span{} || word.empty() ? "" : sources.text_of(span);
  for (std::size_t index = 0; index < text.size();) {
    const std::string_view name = leading_name(text.substr(index));
    if (name == word) {
      const auto begin = static_cast<std::uint32_t>(span.begin + index);
      return {begin, static_cast<std::uint32_t>(begin + word.size())};
    }
    index += std::max<std::size_t>(name.size(), 1);
  }
  return span;
}

}  // namespace

Origin Assembly::origin() {
  std::vector<Call>& calls = pass.calls;
  if (calls.empty()) {
    return pass.line == nullptr ? Origin{} : pass.line->origin;
  }
  std::size_t first = calls.size();
  while (first > 0 && calls[first - 1].expansion == no_expansion) {
    --first;
  }
  for (std::size_t index = first; index < calls.size(); ++index) {
    Origin from = calls[index].line->origin;
    from.expansion = index == 0 ? from.expansion : calls[index - 1].expansion;
    calls[index].expansion = context.sources.add_expansion(
        {fmt::format("in macro '{}', called here", names.text(calls[index].name)), from, true});
  }
  return {span(), calls.back().expansion};
}

void Assembly::error(const Message& message, const std::vector<Related>& related,
                     std::string_view word) {
  ++error_count;
  Origin place = origin();
  place.span = narrowed(context.sources, place.span, word);
  context.diagnostics.error(place, message, related);
}

void Assembly::warning(std::string_view message) {
  context.diagnostics.warning(origin(), message);
}

void Assembly::print(std::string_view text) {
  if (!shows_output()) {
    return;
  }
  if (context.printed.size() + text.size() > most_printed) {
    throw Fatal(fmt::format("the source prints more than {} MiB", most_printed >> 20));
  }
  context.printed += text;
}

}  // namespace byteyard::bass
