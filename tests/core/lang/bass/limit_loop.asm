while 1 {; }                   // => error million steps
