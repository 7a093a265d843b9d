; The start of an ordinary program, and the functions that every program has.

    org $040000
__bs_entry:
    jp @start
    blkb 60, 0
    db "MOS", 0, 1              ; The header at offset $40: version 0, ADL mode.
@start:
    push ix
    push iy
    ld (__bs_mos_stack), sp
    ld sp, $0BC000              ; MOS's stack is small, and the 48K below its data are free.
    jp __bs_run

    include "core.i"
    include "format.i"
    include "mos.i"
    include "runtime.i"
