db 2
