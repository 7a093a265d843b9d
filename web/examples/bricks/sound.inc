// Sound comes from a second computer, the SPC700, with its own memory. The main CPU reaches
// it only through four ports, so first it sends a small program across.

constant DRIVER = $0200    // where that program lives in the SPC700's memory

// A has 8 bits. This is the protocol of the SPC700's boot program: each byte is sent with
// its number, and the number comes back when the byte has arrived.
function start_sound {
  ldx.w #$bbaa
-;cpx.w APUIO; bne -
  ldx.w #DRIVER; stx.w APUIO + 2
  lda.b #$cc; sta.w APUIO + 1; sta.w APUIO
-;cmp.w APUIO; bne -

  ldx.w #0
next_byte:
  lda.w driver,x; sta.w APUIO + 1
  txa; sta.w APUIO
-;cmp.w APUIO; bne -
  inx
  cpx.w #driver_end - driver; bne next_byte

  // A zero in port 1, and a gap in the numbers, mean "run it".
  stz.w APUIO + 1
  inc; inc; sta.w APUIO
-;cmp.w APUIO; bne -
  rts
}

// Asks the driver for `note`, by changing port 0 from what the driver last answered.
function play_note {
  lda.b note; beq done
  sta.w APUIO + 1
  lda.w APUIO; inc; sta.w APUIO
  stz.b note
done:
  rts
}

// From here on bass assembles for the other CPU, and for its addresses.
driver:
enqueue base
base DRIVER
arch snes.smp

  bra set_up
  dw 0
  dw square, square        // sample 1: where it starts, and where it loops to

// One block of 16 samples that loops: half of them high and half low.
square:
  db $b3, $77, $77, $77, $77, $99, $99, $99, $99

// Sets a register of the sound chip.
macro set(register, value) {
  lda #{register}; sta $f2
  lda #{value}; sta $f3
}

set_up:
  set($6c, $20)            // sound on, echo off
  set($5d, $02)            // the list of samples is at $0200
  set($0c, $60); set($1c, $60)  // the main volume, left and right
  set($2c, $00); set($3c, $00)  // no echo,
  set($2d, $00); set($3d, $00)  // and no modulation or noise
  set($5c, $00)
  set($00, $50); set($01, $50)  // voice 0: its volume,
  set($04, $01)            // its sample,
  set($05, $df); set($06, $18)  // and an envelope that dies away
  set($02, $00)
  ldx $f4

listen:
  cpx $f4; beq listen
  ldx $f4; stx $f4
  lda #$03; sta $f2        // the pitch's high byte
  lda $f5; lsr; sta $f3
  set($4c, $01)            // key on
  bra listen

arch snes.cpu
dequeue base
driver_end:
