// A whole SNES cartridge. With no layer switched on, the screen shows colour 0.

arch snes.cpu              // bass knows many CPUs; this is the 65816

constant INIDISP = $2100   // the brightness, 0 to 15
constant CGADD   = $2121   // which colour to change
constant CGDATA  = $2122   // the colour: five bits each of blue, green and red
constant HVBJOY  = $4212   // bit 7 is set between two frames

constant BLUE = 20         // try 0, or 31

fill $8000                 // 32K of ROM,
origin 0; base $8000       // which the CPU sees from $8000 up

start:
  sei; clc; xce            // leave the 6502 mode that the CPU wakes in
  lda.b #15; sta.w INIDISP // .b and .w say how wide an operand is

next_frame:
-;lda.w HVBJOY; bmi -      // a lone - is a label for the branch after it
-;lda.w HVBJOY; bpl -

  inx                      // count the frames,
  txa; lsr; lsr            // and make the red of a quarter of that
  and.b #63
  cmp.b #32; bcc +
  eor.b #63                // up to 31, then down again
+;stz.w CGADD
  sta.w CGDATA
  lda.b #BLUE << 2; sta.w CGDATA
  bra next_frame

// The console reads the header, and jumps to the address at $fffc.
origin $7fc0
  db "FIRST COLOUR         ", $20, 0, 5
origin $7ffc
  dw start

// For `byteyard test`:
// => frames 90 => picture 1bf776d4
