    protect #10, #1F
    org #10
    db 1                        ; => error protected
    limit #4000
    org #4000
    db 1, 2                     ; => error LIMIT
