// What every SNES program needs: names for the registers, a header, and a clean start.

arch snes.cpu

constant INIDISP  = $2100  // brightness, or $80 to blank the screen
constant OBSEL    = $2101  // sprite sizes, and where their tiles are
constant OAMADD   = $2102
constant OAMDATA  = $2104
constant BGMODE   = $2105
constant BG1SC    = $2107  // where background 1's map is
constant BG1HOFS  = $210d
constant BG1VOFS  = $210e
constant VMAIN    = $2115
constant VMADD    = $2116
constant VMDATAL  = $2118
constant VMDATAH  = $2119
constant M7A      = $211b  // then B, C and D
constant M7X      = $211f
constant M7Y      = $2120
constant CGADD    = $2121
constant CGDATA   = $2122
constant WOBJSEL  = $2125
constant WH0      = $2126  // window 1's left edge, then its right
constant TM       = $212c  // the layers that are shown
constant CGWSEL   = $2130
constant CGADSUB  = $2131
constant COLDATA  = $2132
constant APUIO    = $2140  // four ports to the sound processor
constant NMITIMEN = $4200
constant MDMAEN   = $420b
constant HDMAEN   = $420c
constant HVBJOY   = $4212
constant JOY1H    = $4219  // from the top bit: B, Y, Select, Start, up, down, left, right

// Red, green and blue are each 0 to 31.
expression rgb(r, g, b) = r | g << 5 | b << 10

// bass has no floats. This is Bhaskara's formula, for 256 to a turn and a height of 256.
expression arc(a) = a * (128 - a)
expression hump(a) = 1024 * arc(a) / (20480 - arc(a))
expression sine(a) = (a & 128) ? -hump(a & 127) : hump(a & 127)

// Goes to a CPU address. Each bank shows 32K of the cartridge, from $8000 up.
macro seek(variable address) {
  origin (address >> 16) << 15 | (address & $7fff)
  base address
}

macro write(register, value) {
  lda.b #{value}
  sta.w {register}
}

// Points a DMA channel at a table. `pattern` says how its bytes are dealt to the registers.
macro channel(variable number, pattern, register, table) {
  write($4300 + number * 16, {pattern})
  write($4301 + number * 16, {register})
  ldx.w #{table}
  stx.w $4302 + number * 16
  write($4304 + number * 16, {table} >> 16)
}

// Sends bytes to a register at once, by DMA.
macro send(pattern, register, source, size) {
  channel(7, {pattern}, {register}, {source})
  ldx.w #{size}
  stx.w $4375
  write(MDMAEN, $80)
}

// Leaves A with 8 bits, X and Y with 16, the screen blank and the picture's registers zero.
macro start_up() {
  sei; clc; xce
  rep #$10
  ldx.w #$1fff; txs
  write(INIDISP, $80)
  ldx.w #$32
clear:
  stz.w INIDISP + 1,x
  stz.w INIDISP + 1,x
  dex
  bpl clear
  write(COLDATA, $e0)
  write(NMITIMEN, 1)  // read the pads at each frame
}

// Waits until the next frame has been drawn and the pads have been read.
macro wait_for_frame() {
-;lda.w HVBJOY; bmi -
-;lda.w HVBJOY; bpl -
  nop #32
-;lda.w HVBJOY; lsr; bcs -
}

// Ends the cartridge, which is `banks` times 32K.
macro header(title, reset, variable banks) {
  origin banks * $8000
  seek($ffc0)
  db {title}
  fill $ffd5 - pc(), ' '
  db $20, 0, 5 + banks / 2  // LoROM, no extra chips, and the size
  seek($fffc)
  dw {reset}
}
