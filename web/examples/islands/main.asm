// Mode 7 scales and turns one flat map. Scale each scanline differently and it lies down
// in perspective. Click the screen and steer with left and right; down stops.

constant ALTITUDE  = 64
constant SPEED     = 2     // pixels of the map a frame, up to 4
constant SEA_LEVEL = 0     // try -200, or 200

include "snes.inc"

constant SKY_LINES = 100

// Variables, in the first bytes of RAM. Places have 6 bits of fraction.
constant heading = 0       // 128 to a turn, with 2 bits of fraction
constant camera_x = 2
constant camera_y = 4

// Writes a word to a register that takes it as two bytes. A has 16 bits before and after.
macro write_word(register) {
  sep #$20
  sta.w {register}; xba; sta.w {register}; xba
  rep #$20
}

// Keeps the pivot at the camera's place, `offset` pixels from the screen's edge.
macro aim(place, pivot, scroll, offset) {
  lda.b {place}; lsr #6
  write_word({pivot})
  sec; sbc.w #{offset}
  write_word({scroll})
}

// Gives a channel the table for the heading plus `turn`. Each table is one page of bank 1.
macro choose_table(variable number, turn) {
  lda.b heading; lsr #2
  clc; adc.w #{turn}
  ora.w #$80
  and.w #$ff; xba
  sta.w $4302 + number * 16
}

seek($8000)
start:
  start_up()
  ldx.w #0
  stx.b heading; stx.b camera_x; stx.b camera_y

  // In mode 7 the map is in the low bytes of video memory and the tiles in the high ones.
  stx.w VMADD
  send(0, VMDATAL, map, 128 * 128)
  write(VMAIN, $80)
  ldx.w #0; stx.w VMADD
  send(0, VMDATAH, tiles, KINDS * 64)
  write(CGADD, 1)
  send(0, CGDATA, palette, KINDS * 4)
  write(BGMODE, 7)
  write(CGADSUB, 1)        // add the haze to the map

  variable number = 0
  while number < 4 {
    channel(number, 2, M7A + number, scales)
    number = number + 1
  }
  channel(4, 3, CGADD, sky)
  channel(5, 0, TM, layers)
  channel(6, 0, COLDATA, haze)

next_frame:
  wait_for_frame()
  rep #$20
  jsr steer
  aim(camera_x, M7X, BG1HOFS, 128)
  aim(camera_y, M7Y, BG1VOFS, 250)
  choose_table(0, 32)      // A = cosine
  choose_table(1, 64)      // B = minus sine
  choose_table(2, 0)       // C = sine
  choose_table(3, 32)      // D = cosine
  sep #$20
  write(HDMAEN, $7f)
  write(INIDISP, 15)
  jmp next_frame

function steer {
  lda.w JOY1H
  lsr; bcc +
  inc.b heading; inc.b heading
+;lsr; bcc +
  dec.b heading; dec.b heading
+;lsr; bcs done

  lda.b heading; lsr; and.w #$fe; tax
  lda.b camera_x; clc; adc.w steps,x; sta.b camera_x
  lda.b camera_y; sec; sbc.w steps + 64,x; sta.b camera_y
done:
  rts
}

include "world.inc"

header("MODE 7 ISLANDS", start, 2)

// For `byteyard test`:
// => at 10 pad left => frames 30 => picture 2b5b5a65
