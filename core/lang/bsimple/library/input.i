; The keyboard and joysticks, for arcade.i. Each test says whether something is held down now.

; kbd_init() comes before any test of a key.
_kbd_init:
    push ix
    ld a, __mos_getkbmap
    rst.lil $08
    ld (__bs_key_map), ix
    pop ix
    ret

__bs_key_map:
    dl 0

; kbd_check_code(byte, mask) tests bits in MOS's map of the keys.
_kbd_check_code:
    ld iy, 3
    add iy, sp
    ld de, (iy+0)
    ld a, (iy+3)
    jp __bs_test_key

__bs_test_key:
    ld hl, (__bs_key_map)
    add hl, de
    and (hl)
    jp __bs_true_unless_zero

; Tests A, and leaves the answer in the carry too.
__bs_true_unless_zero:
    add a, $FF
    sbc hl, hl
    ret

; kbd_is_esc()
_kbd_is_esc:
    ld de, 14
    ld a, %00000001
    jp __bs_test_key

; kbd_is_left()
_kbd_is_left:
    ld de, 3
    ld a, %00000010
    jp __bs_test_key

; kbd_is_right()
_kbd_is_right:
    ld de, 15
    ld a, %00000010
    jp __bs_test_key

; kbd_is_up()
_kbd_is_up:
    ld de, 7
    ld a, %00000010
    jp __bs_test_key

; kbd_is_down()
_kbd_is_down:
    ld de, 5
    ld a, %00000010
    jp __bs_test_key

; kbd_is_z()
_kbd_is_z:
    ld de, 12
    ld a, %00000010
    jp __bs_test_key

; kbd_is_x()
_kbd_is_x:
    ld de, 8
    ld a, %00000100
    jp __bs_test_key

; A variable: whether joystick_read looks at the ports. On an Agon with no joystick they may float.
_joystick_enabled:
    dl 0

; joystick_enable()
_joystick_enable:
    ld hl, -1
    ld (_joystick_enabled), hl
    ret

; joystick_disable()
_joystick_disable:
    ld hl, 0
    ld (_joystick_enabled), hl
    jp _joystick_read

; joystick_read() takes the state that the tests then use. Either joystick counts.
_joystick_read:
    ld hl, (_joystick_enabled)
    ld de, 0
    or a
    sbc hl, de
    jr z, @store
    in0 a, ($9E)                ; A bit is low while its switch is closed.
    cpl
    ld e, a
    in0 a, ($A2)
    cpl
    ld d, a
@store:
    ld (__bs_joystick), de
    ret

; The directions, and then the buttons.
__bs_joystick:
    dl 0

; joystick_is_left()
_joystick_is_left:
    ld a, (__bs_joystick)
    and %00110000
    jp __bs_true_unless_zero

; joystick_is_right()
_joystick_is_right:
    ld a, (__bs_joystick)
    and %11000000
    jp __bs_true_unless_zero

; joystick_is_up()
_joystick_is_up:
    ld a, (__bs_joystick)
    and %00000011
    jp __bs_true_unless_zero

; joystick_is_down()
_joystick_is_down:
    ld a, (__bs_joystick)
    and %00001100
    jp __bs_true_unless_zero

; joystick_is_a()
_joystick_is_a:
    ld a, (__bs_joystick + 1)
    and %00110000
    jp __bs_true_unless_zero

; joystick_is_b()
_joystick_is_b:
    ld a, (__bs_joystick + 1)
    and %11000000
    jp __bs_true_unless_zero

; input_is_left() is the key or the joystick.
_input_is_left:
    call _kbd_is_left
    ret c
    jp _joystick_is_left

; input_is_right() is the key or the joystick.
_input_is_right:
    call _kbd_is_right
    ret c
    jp _joystick_is_right

; input_is_up() is the key or the joystick.
_input_is_up:
    call _kbd_is_up
    ret c
    jp _joystick_is_up

; input_is_down() is the key or the joystick.
_input_is_down:
    call _kbd_is_down
    ret c
    jp _joystick_is_down

; input_is_a() is the key or the joystick.
_input_is_a:
    call _kbd_is_z
    ret c
    jp _joystick_is_a

; input_is_b() is the key or the joystick.
_input_is_b:
    call _kbd_is_x
    ret c
    jp _joystick_is_b
