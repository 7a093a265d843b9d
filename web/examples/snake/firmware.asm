; The firmware routines that the game calls. Unless its line says otherwise,
; assume that one changes AF, BC, DE and HL.

KM_READ_CHAR      equ #BB09     ; carry set and the key in A, if one was pressed
TXT_OUTPUT        equ #BB5A     ; prints A; changes nothing
SCR_SET_MODE      equ #BC0E     ; A = mode
SCR_CHAR_POSITION equ #BC1A     ; H, L = column, row from 0; gives its address in HL
SCR_SET_INK       equ #BC32     ; A = pen, B and C = colour
SCR_SET_BORDER    equ #BC38     ; B and C = colour
MC_WAIT_FLYBACK   equ #BD19     ; changes nothing

KEY_UP equ #F0                  ; then down, left and right
