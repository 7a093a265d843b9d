#pragma once

#include "core/lang/bass/architectures/writer.h"

// Each writes the rows of one CPU. The first row that matches is used, so their order matters.
namespace byteyard::bass {

void write_6502(TableWriter& table);
void write_huc6280(TableWriter& table);
void write_65816(TableWriter& table);
void write_spc700(TableWriter& table);
void write_super_fx(TableWriter& table);
void write_game_boy(TableWriter& table);
void write_z80(TableWriter& table);
void write_r800(TableWriter& table);
void write_68000(TableWriter& table);
void write_mips1(TableWriter& table);
void write_vr4300(TableWriter& table);
void write_rsp(TableWriter& table);
void write_msp(TableWriter& table);
void write_rdp(TableWriter& table);

}  // namespace byteyard::bass
