value = 1
    module outer
value = value + 1
        module inner
start:      db value, ::value   ; => bytes 02 01
        endmodule
        db inner.start          ; => bytes 00
    endmodule
    db outer.value              ; => bytes 02
