count = 1
count += 2
count <<= 1
    db count        ; => bytes 06
count set 7
    let other = count + 1
    db other        ; => bytes 08
    undef other
other equ 9
    db other        ; => bytes 09
bit_label set 1, a  ; => bytes cb cf
