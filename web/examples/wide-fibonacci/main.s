; HL, DE and BC hold 24 bits, so one ADD reaches 16,777,215.

        jp start
        align 64
        db "MOS", 0, 1

start:  push ix
        ld hl, 1
        ld de, 0
@next:  push hl
        push de
        call print_number
        pop hl                  ; Popped the other way round: DE is now the newer number.
        pop de
        add hl, de
        jr nc, @next
        pop ix
        ld hl, 0
        ret

; Prints HL on a line of its own, by counting how often each power of ten fits.
print_number:
        ld ix, powers
        ld b, [powers_end - powers] / 3
        ld c, ' '               ; What a zero looks like, until a digit has been printed.
@digit: ld de, (ix+0)
        lea ix, ix+3
        ld a, '0' - 1
@count: inc a
        or a
        sbc hl, de
        jr nc, @count
        add hl, de
        cp '0'
        jr z, @zero
        ld c, '0'
        jr @show
@zero:  ld a, c
@show:  rst.lil $10
        djnz @digit
        ld a, '\r'
        rst.lil $10
        ld a, '\n'
        rst.lil $10
        ret

powers: dl 10000000, 1000000, 100000, 10000, 1000, 100, 10, 1
powers_end:

; For `byteyard test`:
; => contains 14930352 => cycles 90000
