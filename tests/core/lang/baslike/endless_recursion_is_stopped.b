FNC AGAIN
    CAL AGAIN   (=> error calls are nested 100000 deep)
END
CAL AGAIN
