inner: db 2
