    nop /* => error this comment has no closing
    anything at all
