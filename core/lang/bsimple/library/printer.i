; The "printer", which is the VDP's serial port. It needs startup.i or moslet.i.

; enable_printer()
_enable_printer:
    ld hl, @command
    jp __bs_send
@command:
    db 2, __bs_end

; disable_printer()
_disable_printer:
    ld hl, @command
    jp __bs_send
@command:
    db 3, __bs_end

; printerc(character)
_printerc:
    ld hl, @command
    jp __bs_send
@command:
    db 1, __bs_byte, __bs_end

; printerf(format, ...)
_printerf:
    ld iy, 3
    add iy, sp
    ld hl, __bs_to_printer
    jp __bs_format

; printern(number, base)
_printern:
    ld iy, 3
    add iy, sp
    ld hl, __bs_to_printer
    jp __bs_format_in_base

; printerx(number)
_printerx:
    ld iy, 3
    add iy, sp
    ld hl, __bs_to_printer
    jp __bs_format_hexadecimal

__bs_to_printer:
    push af
    ld a, 1
    rst.lil $10
    pop af
    rst.lil $10
    ret
