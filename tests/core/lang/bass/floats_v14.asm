float32 0.5                    // => bytes 00 00 00 3f
endian msb
float64 -2                     // => bytes c0 00 00 00 00 00 00 00
db "\s\d"                      // => bytes 27 22
