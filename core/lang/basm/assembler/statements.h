#pragma once

#include "core/lang/basm/assembler/assembly.h"

namespace byteyard::basm {

// Runs each statement until the flow leaves the block. A Failure ends only its own statement.
void run(Assembly& assembly, const Block& block);

void run_file(Assembly& assembly, const SourceFile& file);

void emit(Assembly& assembly, std::span<const std::uint8_t> bytes, Span statement,
          Content content = Content::data);
// `length` times the byte `value`, which is 0 if null.
void emit_run(Assembly& assembly, std::int32_t length, const Expression* value, Span statement);

}  // namespace byteyard::basm
