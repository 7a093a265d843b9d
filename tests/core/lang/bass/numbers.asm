db 10, 010, 0b11, %101, 0o17   // => bytes 0a 0a 03 05 0f
dw $12'34, 0xABcd              // => bytes 34 12 cd ab
db 7.9, 'a', ';', '\n', '\b'   // => bytes 07 61 3b 0a 3b
