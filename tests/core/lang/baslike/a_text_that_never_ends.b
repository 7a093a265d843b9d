PRN "open       (=> error has no closing)
