SET 1 PUSH SET 2 PUSH SET 3 MDS 4
POP POP MEM     (=> prints MEM: 2, 0, 0, 0, 0, 0, 0, 0)
