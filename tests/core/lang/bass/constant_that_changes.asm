db early
constant early = late + 1      // => warning depends on a later name
constant late = 8              // => bytes 02
