array[4] values = 7, -1, 3
values[3] = values[0] + 1
array.sort(values)
db array.size(values), values[0], values[3]   // => bytes 04 ff 08
