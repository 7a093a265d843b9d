    macro double value : db {value} * 2 : endm
    macro entry r#name, ...
{name}_start: db {#}, {1}, "{name}"
    endm
    macro count items : db list_len({items}), list_len([{items}]) : endm
    double 1 + 2            ; => bytes 05
    double {eval}1 + 2      ; => bytes 06
    entry "go", 7           ; => bytes 02 07 67 6f
    db go_start             ; => bytes 02
    count [4, 5, 6]         ; => bytes 03 03
