#pragma once

#include "core/lang/basm/assembler/assembly.h"

// A label needs no colon, so a misspelt instruction that stands alone is a label and no error.
namespace byteyard::basm {

// Called before such a word is defined.
void note_lone_word(Assembly& assembly, const Name& name, Span span);

// After the last pass: warns of each that is indented, unused and nearly an instruction.
void question_lone_words(Assembly& assembly);

}  // namespace byteyard::basm
