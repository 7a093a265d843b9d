#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "core/lang/basm/assembler/memory.h"
#include "core/lang/basm/assembler/outputs.h"
#include "core/lang/basm/assembler/reporter.h"
#include "core/lang/basm/assembler/symbols.h"
#include "core/lang/basm/syntax/tree.h"
#include "core/lang/language.h"
#include "core/source/flat_map.h"

namespace byteyard::basm {

// Whether the statements that follow are to be run.
enum class Flow { onward, leave_switch, leave_function, stop };

struct Section {
  AddressRange range;
  Cursor cursor;  // Where it was left.
};

struct Ticker {
  const Name* name;
  Span span;
  std::size_t first_byte;  // In the pass's `timed_code`.
};

// A label with no colon, and with nothing after it.
struct LoneWord {
  const Name* written;
  const Name* full_name;
  Origin origin;
};

// What starts afresh with each pass.
struct Pass {
  int number = 0;
  Flow flow = Flow::onward;
  int open_switches = 0;
  Value returned;
  std::string printed;
  Outputs outputs;
  std::optional<Span> stopped_at;  // An END or a STOP.
  bool has_skipped_statements = false;

  std::map<std::string, Section> sections;
  Section* section = nullptr;
  int scratch_banks = 0;
  int confined_blocks = 0;
  Value map_address = Value::integer(0);
  Value first_count = Value::integer(1);  // Of a REPEAT that gives none.
  Value count_step = Value::integer(1);
  std::map<char32_t, std::uint8_t> character_codes;
  std::vector<Ticker> tickers;
  Bytes timed_code;  // What was written while a ticker ran.

  // By their names' ids.
  FlatMap<std::uint32_t, const MacroDefinition*> macros;
  FlatMap<std::uint32_t, const Command*> functions;
  std::set<const SourceFile*> included;
  std::vector<LoneWord> lone_words;
  // Loop counters and function parameters, the innermost last.
  std::vector<std::pair<const Name*, Value>> bindings;
  // The first read of a name that exists but has no value, as in `size equ size + 1`.
  std::optional<std::pair<Origin, const Name*>> valueless_read;
  std::optional<Span> case_mismatch;  // The first name that is known only in another case.
  // The reading of an expression that the dialects group differently.
  Dialect reading = Dialect::documented;
};

// All the state of one build.
struct Assembly {
  Assembly(const BuildContext& build, Dialect dialect, Spelling spelling)
      : context(build), forest{dialect, budget, Names(spelling)} {}

  const BuildContext& context;
  Budget budget{limits, context.options.most_steps};
  Forest forest;
  Reporter reporter{context.sources, budget};
  Symbols symbols{forest.names, reporter, budget};
  Memory memory{reporter, budget};
  Pass pass;

  // Read and parsed once, whatever the number of passes.
  std::map<const SourceFile*, const Block*> parsed_files;
  std::map<std::string, std::optional<Bytes>> binary_files;
};

// Throws a Failure if there is none.
Section& find_section(Assembly& assembly, const std::string& name);
// The snapshot that the source is setting up. The first call starts it.
emu::cpc::SnapshotFile& own_snapshot(Assembly& assembly);

// While one of these lasts, its frame is in each message. All but an include have `@` names of
// their own, and the bindings made meanwhile end with it.
class Entered {
 public:
  Entered(Assembly& assembly, const Frame& frame)
      : assembly_(assembly),
        has_scope_(frame.kind != Frame::Kind::include),
        outer_bindings_(assembly.pass.bindings.size()) {
    assembly_.reporter.enter(frame);
    if (has_scope_) {
      assembly_.symbols.enter_scope();
    }
  }
  ~Entered() {
    assembly_.pass.bindings.resize(outer_bindings_);
    if (has_scope_) {
      assembly_.symbols.leave_scope();
    }
    assembly_.reporter.leave();
  }
  Entered(const Entered&) = delete;
  Entered& operator=(const Entered&) = delete;

 private:
  Assembly& assembly_;
  bool has_scope_;
  std::size_t outer_bindings_;
};

}  // namespace byteyard::basm
