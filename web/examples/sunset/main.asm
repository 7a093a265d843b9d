// HDMA feeds a register from a table, one entry for each scanline, while the CPU does nothing.
// One table paints the sky and the sea. Another moves the edges of a window, inside which
// the sun's colour is added.

constant HORIZON = 136     // up to 200
constant SUN_Y   = 104
constant RADIUS  = 56
constant RIPPLE  = 14

include "snes.inc"

constant PHASES = 32       // the ripples are a film of this many tables,
constant STRIDE = 768      // this many bytes apart

seek($8000)
start:
  start_up()
  write(WOBJSEL, $20)      // window 1 is the colour window,
  write(CGWSEL, $10)       // and only inside it
  write(CGADSUB, $20)      // is the fixed colour added to the backdrop
  channel(0, 3, CGADD, sky)
  channel(1, 1, WH0, outlines)
  channel(2, 2, COLDATA, sunlight)
  write(INIDISP, 15)

rewind:
  ldx.w #outlines
next_frame:
  stx.w $4312              // channel 1's table
  wait_for_frame()
  write(HDMAEN, %111)
  wait_for_frame()
  rep #$20
  txa; clc; adc.w #STRIDE; tax
  sep #$20
  cpx.w #outlines + PHASES * STRIDE
  bne next_frame
  bra rewind

// The rest is computed by bass. An entry is a count of lines, then the bytes for them.

expression blend(from, to, step, steps) = from + (to - from) * step / steps

sky:
variable y = 0
while y < 224 {
  db 1, 0, 0               // one line, of colour 0
  if y < HORIZON {
    dw rgb(blend(2, 31, y, HORIZON), blend(0, 12, y * y, HORIZON * HORIZON), blend(13, 8, y, HORIZON))
  } else {
    dw rgb(blend(12, 0, y - HORIZON, 224 - HORIZON), 2, blend(15, 6, y - HORIZON, 224 - HORIZON))
  }
  y = y + 1
}
db 0

sunlight:
y = 0
while y < 224 {
  variable green = y < HORIZON ? blend(31, 6, y, HORIZON) + 6 : blend(14, 2, y - HORIZON, 224 - HORIZON)
  db 1, $20 | (y < HORIZON ? 31 : 12 + green), $40 | (green > 31 ? 31 : green)
  y = y + 1
}
db 0

// Half the sun's width on each line, by the rule of Pythagoras.
array[224] reach
y = 0
while y < HORIZON {
  variable x = 0
  while x * x + (y - SUN_Y) * (y - SUN_Y) < RADIUS * RADIUS {
    x = x + 1
  }
  reach[y] = x
  y = y + 1
}

outlines:
variable phase = 0
while phase < PHASES {
  y = 0
  while y < 224 {
    variable centre = 128
    variable half = reach[y]
    if y >= HORIZON {
      variable depth = y - HORIZON
      variable wave = 6000 / (depth + 6) * 2 + depth * 20 + phase * 256 / PHASES
      centre = 128 + sine(wave) * RIPPLE * (depth + 20) / 20000
      half = RADIUS * (130 - depth) / 200 + sine(wave * 2 + depth * 77) * RIPPLE / 256
    }
    if half > 0 {
      db 1, centre - half, centre + half - 1
    } else {
      db 1, 1, 0           // a left edge past the right one shuts the window
    }
    y = y + 1
  }
  fill STRIDE - 224 * 3
  phase = phase + 1
}

header("HDMA SUNSET", start, 1)

// For `byteyard test`:
// => frames 10 => picture 35a1bf15
