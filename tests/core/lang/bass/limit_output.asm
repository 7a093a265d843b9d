origin 1 << 40                 // => error at most 128 MiB
