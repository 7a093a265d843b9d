    while true      ; => error is a loop endless?
    wend
