deep = []
wide = [0]
    repeat 40
deep = [deep]       ; => error lists nest at most 32 deep
wide = [wide, wide] ; => error holds at most 1048576 items
    rend
