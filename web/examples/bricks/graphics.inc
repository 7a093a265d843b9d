// The tiles, and the routines that put the game on the screen.

// A tile is written as eight rows of eight hex digits, each a pixel's colour. The SNES wants
// it in planes: for each row, a byte of the pixels' low bits and a byte of their high bits.
macro row(variable pixels) {
  variable plane = 0
  while plane < 2 {
    variable bits = 0
    variable x = 0
    while x < 8 {
      bits = bits | (pixels >> x * 4 + plane & 1) << x
      x = x + 1
    }
    db bits
    plane = plane + 1
  }
}

macro tile(a, b, c, d, e, f, g, h) {
  row({a}); row({b}); row({c}); row({d}); row({e}); row({f}); row({g}); row({h})
}

// A digit is five rows of three pixels, an octal digit for each row.
macro digit(variable shape) {
  variable y = 0
  while y < 7 {
    variable line = shape >> (4 - (y * 2 + 1) / 3) * 3 & 7
    row((line & 4) / 4 * $03300000 | (line & 2) / 2 * $00033000 | (line & 1) * $00000330)
    y = y + 1
  }
  row(0)
}

constant DIGITS = 1
constant WALL   = 11
constant BRICK  = 12       // and its right half

background_tiles:
  fill 16
  digit(0o75557); digit(0o26227); digit(0o71747); digit(0o71717); digit(0o55711)
  digit(0o74717); digit(0o74757); digit(0o71111); digit(0o75757); digit(0o75717)
  tile($22222221, $21111110, $21111110, $21111110, $21111110, $21111110, $21111110, $10000000)
  tile($03333333, $32222222, $32222222, $32222222, $32222222, $32222222, $01111111, $00000000)
  tile($33333300, $22222210, $22222210, $22222210, $22222210, $22222210, $11111100, $00000000)

// Sprites have four planes. These use the first two. The bat is the end, the middle twice,
// and the end mirrored.
sprite_tiles:
  tile($00000000, $00233200, $02333320, $02333320, $02233220, $01222210, $00122100, $00000000); fill 16
  tile($00333333, $03222222, $32222222, $22222222, $12222222, $01111111, $00000000, $00000000); fill 16
  tile($33333333, $22222222, $22222222, $22222222, $22222222, $11111111, $00000000, $00000000); fill 16
tiles_end:

// Four colours: the backdrop, then dark, plain and light.
macro shades(variable r, variable g, variable b) {
  dw rgb(1, 1, 5), rgb(r / 2, g / 2, b / 2), rgb(r, g, b), rgb(20 + r / 3, 20 + g / 3, 20 + b / 3)
}

background_colours:
  shades(14, 16, 24); shades(31, 6, 8); shades(31, 16, 3); shades(30, 27, 4)
  shades(7, 26, 8); shades(4, 21, 30); shades(15, 11, 31); shades(28, 9, 26)
sprite_colours:
  shades(22, 24, 28); fill 24; shades(31, 20, 4)

// A has 8 bits.
function load_graphics {
  write(VMAIN, $80)
  ldx.w #0; stx.w VMADD
  send(1, VMDATAL, background_tiles, sprite_tiles - background_tiles)
  ldx.w #$2000; stx.w VMADD
  send(1, VMDATAL, sprite_tiles, tiles_end - sprite_tiles)
  stz.w CGADD
  send(0, CGDATA, background_colours, 64)
  write(CGADD, 128)
  send(0, CGDATA, sprite_colours, 40)
  write(OBSEL, 1)          // sprite tiles at $2000
  write(BG1SC, $10)        // the map at $1000
  write(BG1VOFS, $ff)      // or its top line would be hidden
  write(BG1VOFS, $ff)
  write(TM, $11)           // background 1 and the sprites

  // Park every sprite below the screen.
  ldx.w #543
-;stz.w sprites,x
  cpx.w #512; bcs +
  lda.b #240; sta.w sprites,x
+;dex; bpl -
  rts
}

// A map entry is a tile's number, with its palette from bit 10 up. A row is 64 bytes.
function build_wall {
  ldx.w #2046
-;stz.w map,x
  dex; dex; bpl -

  ldx.w #62
  lda.w #WALL
-;sta.w map + 2 * 64,x
  dex; dex; bpl -
  ldx.w #3 * 64
-;lda.w #WALL; sta.w map,x; sta.w map + 62,x
  txa; clc; adc.w #64; tax
  cpx.w #2048; bne -

  variable line = 0
  while line < ROWS {
    ldx.w #14 * 4
  -;lda.w #BRICK | line + 1 << 10
    sta.w map + (6 + line) * 64 + 2,x; inc
    sta.w map + (6 + line) * 64 + 4,x
    dex #4; bpl -
    line = line + 1
  }
  lda.w #ROWS * 15; sta.b standing
  rts
}

// A sprite is its x, its y, its tile and its attributes.
macro place(variable number, x, offset, look) {
  clc; adc.b {x}; adc.w #{offset}; sta.w sprites + number * 4
  lda.w #{look}; sta.w sprites + number * 4 + 2
}

// Waits for the frame's end, then sends the picture and the sound. Keeps Y.
function show_frame {
  lda.b ball_y; xba; place(0, ball_x, 0, $3000)
  lda.w #BAT_Y << 8; place(1, bat_x, 0, $3201)
  lda.w #BAT_Y << 8; place(2, bat_x, 8, $3202)
  lda.w #BAT_Y << 8; place(3, bat_x, 16, $3202)
  lda.w #BAT_Y << 8; place(4, bat_x, 24, $7201)

  lda.b score
  ldx.w #6
-;pha; and.w #15; clc; adc.w #DIGITS; sta.w map + 64 + 28,x
  pla; lsr #4
  dex; dex; bpl -

  sep #$20
  wait_for_frame()
  ldx.w #$1000; stx.w VMADD
  send(1, VMDATAL, map, 2048)
  ldx.w #0; stx.w OAMADD
  send(0, OAMDATA, sprites, 544)
  write(INIDISP, 15)
  jsr play_note
  rep #$20
  rts
}
