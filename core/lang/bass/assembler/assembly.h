#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/lang/bass/assembler/constants.h"
#include "core/lang/bass/assembler/output.h"
#include "core/lang/bass/assembler/scopes.h"
#include "core/lang/bass/syntax/lines.h"
#include "core/lang/bass/tables/library.h"
#include "core/lang/language.h"
#include "core/source/flat_map.h"

namespace byteyard::bass {

// A macro that is running.
struct Call {
  const Line* line = nullptr;
  NameId name = no_name;
  std::int64_t number = 0;               // For {#}.
  ExpansionId expansion = no_expansion;  // Made when a byte or a message first needs it.
};

// What each pass starts afresh.
struct Pass {
  bool is_final = false;
  const Line* line = nullptr;              // The one that is running.
  const Architecture* code_for = nullptr;  // Null if the bytes that it writes are data.
  std::size_t next_line = 0;
  bool seeks_branch = false;  // The condition before the next line was false.
  std::vector<Call> calls;
  std::int64_t call_count = 0;

  const Architecture* architecture = nullptr;
  std::unique_ptr<Table> instruments;  // Rows that the source has added to it.
  std::uint32_t table_version = 0;
  std::vector<DataCommand> data_commands;
  bool is_big_endian = false;
  std::array<std::int64_t, 256> character_map{};
  std::vector<std::int64_t> saved;  // By `enqueue` and `pushvar`.

  // Bits of an instruction that do not yet fill a byte.
  std::uint32_t pending_bits = 0;
  int pending_count = 0;
};

// One build. The files of this folder are each a part of its behaviour.
struct Assembly {
  Assembly(const BuildContext& build, Arena& storage, std::vector<Line> source, Dialect version)
      : context(build), dialect(version), lines(std::move(source)), lasting(storage) {}

  // For whatever is parsed on behalf of the running statement.
  ParseContext parsing() {
    const bool is_expanded = pass.line != nullptr && pass.line->has_defines;
    return {is_expanded ? passing : lasting, names, budget, dialect};
  }

  // The running statement, with its chain of calls.
  Origin origin();
  Span span() const { return pass.line == nullptr ? Span{} : pass.line->origin.span; }

  // These leave the statement running. If `word` is in it, the message points there.
  void error(const Message& message, const std::vector<Related>& related = {},
             std::string_view word = {});
  void warning(std::string_view message);

  // Output is pointless before the last pass, and misleading after an error.
  bool shows_output() const { return pass.is_final && !context.diagnostics.has_errors(); }
  void print(std::string_view text);

  const BuildContext& context;
  Dialect dialect;
  std::vector<Line> lines;
  Budget budget{limits, context.options.most_steps};
  Names names{budget};
  Scopes scopes{names, budget, dialect};
  Constants constants{names, budget};
  Output output{context.files, budget};
  Library library{context, budget, dialect};
  Pass pass;
  int error_count = 0;

  Arena& lasting;
  // Lately parsed statements, by a hash of their text. A source repeats most of its instructions.
  std::vector<std::pair<std::uint32_t, Statement*>> recent = decltype(recent)(4096);
  // Statements that came of expanding defines, by their text. Dropped when there are too many.
  Arena passing;
  WordMap<Statement*> expanded;

  // Kept for their storage.
  std::string expansion;
  std::vector<std::string_view> operand_texts;
};

}  // namespace byteyard::bass
