arch snes.cpu
sta #$12                       // => error no form of 'sta'
