db "a;b" ~ "//"                // => bytes 61 3b 62 2f 2f
db "\"\\\t", "x  y"            // => bytes 22 5c 09 78 20 20 79
dw "hi",                       // => bytes 68 00 69 00
