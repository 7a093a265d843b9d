; A round: three channels play one tune, each two bars behind the last.

BEAT = 11       ; frames in an eighth note

; Semitones from A at 440 Hz.
LOW_G = -14 : DO = -9 : RE = -7 : MI = -5 : FA = -4 : SO = -2 : LA = 0

; The chip divides 62,500 Hz by a period.
macro note pitch, eighths
        dw 62500 / (440 * pow(2.0, {pitch} / 12))
        db {eighths} * BEAT
        db 6 - {pitch}          ; the row that shows it
endm

struct voice
channel db 0
wait    db 1    ; frames until its next note
volume  db 0    ; in quarters
next    dw tune
endstruct

TXT_OUTPUT        equ #BB5A
TXT_SET_CURSOR    equ #BB75
TXT_SET_PEN       equ #BB90
MC_WAIT_FLYBACK   equ #BD19
MC_SOUND_REGISTER equ #BD34     ; register A gets C

        org #4000
        ld a, 7 : ld c, %111000 ; three tones, and no noise
        call MC_SOUND_REGISTER

frame:  halt : halt
        call MC_WAIT_FLYBACK
        ld ix, voices
    repeat 3
        call play
        ld de, voice : add ix, de
    rend
        ld hl, (time) : inc hl
        ld (time), hl
        jr frame

play:   dec (ix + voice.wait)
        call z, strike
        ld a, (ix + voice.volume)       ; each note dies away
        sub 1 : adc 0
        ld (ix + voice.volume), a
        ld c, a : srl c : srl c
        ld a, (ix + voice.channel) : add 8
        jp MC_SOUND_REGISTER

strike: ld l, (ix + voice.next) : ld h, (ix + voice.next + 1)
        ld a, (ix + voice.channel) : add a
        ld c, (hl) : inc hl
        push af : call MC_SOUND_REGISTER : pop af
        inc a
        ld c, (hl) : inc hl
        call MC_SOUND_REGISTER
        ld a, (hl) : inc hl
        ld (ix + voice.wait), a
        ld (ix + voice.volume), 58
        ld e, (hl) : inc hl
        ld a, l : cp low(tune_end)
        jr nz, .keep
        ld hl, tune
.keep:  ld (ix + voice.next), l : ld (ix + voice.next + 1), h

        ld hl, (time)                   ; draw it: a column for every 16 frames
        repeat 4 : add hl, hl : rend
        ld a, h : and 31 : add 5
        ld h, a : ld l, e
        call TXT_SET_CURSOR
        ld a, (ix + voice.channel) : inc a
        call TXT_SET_PEN
        ld a, 237                       ; a musical note
        jp TXT_OUTPUT

time:   dw 0
voices: voice 0, 1, 0, tune
        voice 1, 1 + 16 * BEAT, 0, tune
        voice 2, 1, 0, rest

rest:   dw 0 : db 16 * BEAT, 25
        dw 0 : db 16 * BEAT, 25
tune:   repeat 2 : note DO, 2 : note RE, 2 : note MI, 2 : note DO, 2 : rend
        repeat 2 : note MI, 2 : note FA, 2 : note SO, 4 : rend
        repeat 2
            note SO, 1 : note LA, 1 : note SO, 1 : note FA, 1 : note MI, 2 : note DO, 2
        rend
        repeat 2 : note DO, 2 : note LOW_G, 2 : note DO, 4 : rend
tune_end:

; For `byteyard test`:
; => frames 300 => picture 3b5d183e
