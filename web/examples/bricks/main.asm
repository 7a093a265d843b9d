// Bricks. Click the screen, then move the bat with left and right.
// graphics.inc has the tiles, and sound.inc a program for the SNES's second processor.

constant BAT_SPEED  = 4
constant BALL_SPEED = 3    // up and down, in pixels a frame
constant ROWS       = 6    // of bricks, up to 7

include "snes.inc"

constant BAT_Y = 204

// Variables, in the first bytes of RAM. Each is a word.
constant bat_x     = $00
constant ball_x    = $02
constant ball_y    = $04
constant speed_x   = $06
constant speed_y   = $08
constant score     = $0a   // four decimal digits
constant standing  = $0c   // how many bricks are left
constant is_played = $0e
constant note      = $10   // the pitch to sound after this frame, or 0
constant scratch   = $12

// Copies of the background's map and of the sprites, sent to the picture at each frame.
constant map     = $0400
constant sprites = $0c00

seek($8000)
start:
  start_up()
  jsr start_sound
  jsr load_graphics
  rep #$20                 // the game works in words throughout
  stz.b is_played; stz.b note
  lda.w #112; sta.b bat_x

new_game:
  stz.b score
new_wall:
  jsr build_wall
  lda.b bat_x; clc; adc.w #12; sta.b ball_x
  lda.w #150; sta.b ball_y
  lda.w #1; sta.b speed_x
  lda.w #-BALL_SPEED; sta.b speed_y

next_frame:
  jsr show_frame
  jsr move_bat
  jsr move_ball
  lda.b standing; beq new_wall
  lda.b ball_y; cmp.w #224; bcc next_frame

  lda.w #$03; sta.b note   // missed: a low note, and a second's pause
  ldy.w #60
-;jsr show_frame
  dey; bne -
  bra new_game

function move_bat {
  lda.w JOY1H; and.w #3; tsb.b is_played
  ldx.b is_played; bne steer
  // Follow the ball, though not with the very middle, or it would never turn.
  lda.b score; and.w #7; asl
  clc; adc.b bat_x; adc.w #4
  sec; sbc.b ball_x
  bmi right
  cmp.w #BAT_SPEED; bcs left
  rts

steer:
  lsr; bcs right
  lsr; bcs left
  rts
left:
  lda.b bat_x; sec; sbc.w #BAT_SPEED
  cmp.w #8; bpl keep
  rts
right:
  lda.b bat_x; clc; adc.w #BAT_SPEED
  cmp.w #256 - 8 - 32 + 1; bcc keep
  rts
keep:
  sta.b bat_x
  rts
}

// Moves along one axis. If that runs into something, steps back and turns round.
macro move(place, speed) {
  lda.b {place}; pha
  clc; adc.b {speed}; sta.b {place}
  jsr strike
  pla
  bcc +
  sta.b {place}
  lda.w #0; sec; sbc.b {speed}; sta.b {speed}
+
}

function move_ball {
  move(ball_x, speed_x)
  move(ball_y, speed_y)

  lda.b speed_y; bmi done
  lda.b ball_y; sec; sbc.w #BAT_Y - 7
  cmp.w #8; bcs done
  lda.b ball_x; clc; adc.w #8; sec; sbc.b bat_x
  cmp.w #40; bcs done

  // The nearer to an end of the bat, the flatter the ball leaves.
  lsr #3; asl; tax
  lda.w angles,x; bne +
  lda.b speed_x
+;sta.b speed_x
  lda.w #-BALL_SPEED; sta.b speed_y
  lda.w #$08; sta.b note
done:
  rts

angles:
  dw -2, -1, 0, 1, 2
}

// Sets the carry if the ball's centre is in a wall or a brick. A brick is knocked out.
function strike {
  lda.b ball_y; clc; adc.w #4; and.w #$f8; asl #3; sta.b scratch
  lda.b ball_x; clc; adc.w #4; lsr #3; asl; ora.b scratch; tax
  lda.w map,x; and.w #$ff
  cmp.w #WALL; bcc done
  beq wall
  cmp.w #BRICK; beq +
  dex; dex                 // its right half was hit
+;stz.w map,x; stz.w map + 2,x
  dec.b standing
  sed; lda.b score; clc; adc.w #1; sta.b score; cld
  lda.w #250; sec; sbc.b ball_y; lsr #3; sta.b note  // the higher the brick, the higher the note
  sec
  rts
wall:
  lda.w #$06; sta.b note
done:
  rts
}

include "graphics.inc"
include "sound.inc"

header("BRICKS", start, 1)

// For `byteyard test`:
// => at 150 pad left => frames 200 => holds [is_played] != 0 => picture 45aedb8f
