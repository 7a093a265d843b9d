#pragma once

#include <array>

#include "emu/snes/types.h"

namespace byteyard::emu::snes {

inline constexpr Word boot_address = 0xFFC0;

// Our own loader, which speaks the console's upload protocol. Sound drivers go back to it at $FFC0,
// or at $FFC9 to keep their direct page. It starts a program with A, X and Y at 0, SP at $EF and
// the program's address in $00 and $01.
// clang-format off
inline constexpr std::array<Byte, 64> boot_program{
    0x8D, 0xEF,        //          mov y,#$EF
    0xE8, 0x00,        //          mov a,#0
    0xD6, 0x00, 0x00,  // clear:   mov $0000+y,a
    0xFE, 0xFB,        //          dbnz y,clear
    0xCD, 0xEF,        //          mov x,#$EF
    0xBD,              //          mov sp,x
    0x8F, 0xBB, 0xF5,  //          mov $F5,#$BB      say that we are ready
    0x8F, 0xAA, 0xF4,  //          mov $F4,#$AA
    0xE8, 0xCC,        //          mov a,#$CC
    0x2E, 0xF4, 0xFD,  // greet:   cbne $F4,greet
    0xBA, 0xF6,        // command: movw ya,$F6       the address
    0xDA, 0x00,        //          movw $00,ya
    0xF8, 0xF5,        //          mov x,$F5         0 to run, anything else to load
    0xFA, 0xF4, 0xF4,  //          mov $F4,$F4       acknowledge
    0xD0, 0x05,        //          bne block
    0x7D,              //          mov a,x
    0xFD,              //          mov y,a
    0x1F, 0x00, 0x00,  //          jmp [$0000+x]
    0xEB, 0xF4,        // block:   mov y,$F4         bytes are numbered from 0
    0xD0, 0xFC,        //          bne block
    0xE4, 0xF5,        // take:    mov a,$F5
    0xCB, 0xF4,        //          mov $F4,y
    0xD7, 0x00,        //          mov [$00]+y,a
    0xFC,              //          inc y
    0xD0, 0x02,        //          bne await
    0xAB, 0x01,        //          inc $01
    0x7E, 0xF4,        // await:   cmp y,$F4
    0xF0, 0xF1,        //          beq take
    0x10, 0xFA,        //          bpl await         still the last byte's number
    0x2F, 0xD9,        //          bra command       a number skipped ends the block
    0xC0, 0xFF,        //          the reset vector
};
// clang-format on

}  // namespace byteyard::emu::snes
