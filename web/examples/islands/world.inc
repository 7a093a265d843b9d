// The map, its tiles and the HDMA tables, all computed by bass.

// From the deep sea to the snow: two shades for each kind of ground.
constant KINDS = 8
palette:
  dw rgb(1, 6, 19), rgb(2, 8, 21), rgb(2, 11, 24), rgb(4, 13, 26)
  dw rgb(6, 20, 27), rgb(10, 23, 29), rgb(29, 27, 16), rgb(27, 24, 13)
  dw rgb(9, 23, 6), rgb(12, 25, 7), rgb(3, 16, 5), rgb(2, 12, 4)
  dw rgb(16, 13, 10), rgb(13, 11, 9), rgb(31, 31, 31), rgb(26, 28, 31)

// A tile is 64 bytes, each a colour. The two shades are sprinkled.
tiles:
variable pixel = 0
while pixel < KINDS * 64 {
  db 1 + pixel / 64 * 2 + (pixel * pixel * 37 % 101 < 35)
  pixel = pixel + 1
}

// Looking a sine up is quicker than working it out 50,000 times.
array[256] wave
variable angle = 0
while angle < 256 {
  wave[angle] = sine(angle)
  angle = angle + 1
}

// The height of the ground is a sum of waves that fit the map, so that its edges join.
map:
variable y = 0
while y < 128 {
  variable bend = wave[y * 6 & 255] / 8
  variable x = 0
  while x < 128 {
    variable height = wave[x * 4 + bend & 255] + wave[y * 4 + x * 2 & 255] + wave[x * 10 - y * 14 & 255] / 2
    variable kind = (height - SEA_LEVEL + 330) / 130
    db kind < 0 ? 0 : kind < KINDS ? kind : KINDS - 1
    x = x + 1
  }
  y = y + 1
}

// How far the camera moves in a frame: a turn and a quarter of sines, to give cosines too.
steps:
angle = 0
while angle < 160 {
  dw wave[angle * 2 & 255] * SPEED / 4
  angle = angle + 1
}

// An HDMA entry is a count of lines, then the bytes for them.
layers:
  db SKY_LINES, 0, 1, 1, 0

sky:
y = 0
while y < SKY_LINES {
  db 1, 0, 0
  dw rgb(5 + y * y * 20 / 10000, 13 + y * 16 / 100, 31)
  y = y + 1
}
db 0

haze:
  db SKY_LINES, $e0
y = 18
while y >= 0 {
  db 1 + (18 - y) / 5, $e0 | y
  y = y - 1
}
db 0

// For each of 128 headings, a table of its sine times the scale of each line.
seek($018000)
scales:
angle = 0
while angle < 128 {
  db SKY_LINES, 0, 0
  db $80 | 224 - SKY_LINES // the top bit: a new value for every line
  y = SKY_LINES
  while y < 224 {
    dw wave[angle * 2] * ALTITUDE / (y - SKY_LINES + 10)
    y = y + 1
  }
  fill -pc() & 255
  angle = angle + 1
}
