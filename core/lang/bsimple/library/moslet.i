; The start of a moslet: a command in /mos that leaves the memory of ordinary programs alone.

    org $0B0000
__bs_entry:
    jp @start
    blkb 60, 0
    db "MOS", 0, 1              ; The header at offset $40: version 0, ADL mode.
@start:
    push ix
    push iy
    ld (__bs_mos_stack), sp
    jp __bs_run

    include "core.i"
    include "format.i"
    include "mos.i"
    include "runtime.i"
