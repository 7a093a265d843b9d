    print string_concat("a", 'b', "cd"), string_len("a\n"), string_len('x') ; => prints abcd21
    print string_new(3, '-'), string_push("a", "bc"), char(33)              ; => prints ---abc!
    print string_from_list([79, 75]), "xyz"[1], "ab" + "cd", "ab" < "b"     ; => prints OKyabcdtrue
    print string_format("{{{1}}} {0:hex4}", 171, "x")                       ; => prints {x} 0x00ab
