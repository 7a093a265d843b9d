nop                            // => error instructions need a table
arch snes.cpu
lda $12, x                     // => error no form of 'lda'
ldaa #1                        // => error no instruction of snes.cpu
here: nop                      // => error a label is a statement of its own
bra far                        // => error out of range
fill 200
far:
far:                           // => error already declared
if later {                     // => error declared above
}
while(1) {                     // => error needs a space
}
later:
undeclared(1)                  // => error no macro or function 'undeclared'
arch vax                       // => error unknown architecture 'vax'
dequeue pc                     // => error no saved position
