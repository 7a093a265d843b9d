    include "a_circular_include_is_stopped.asm" ; => error nested more than
