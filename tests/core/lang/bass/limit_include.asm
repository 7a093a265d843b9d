include "limit_include.asm"    // => error circular include
