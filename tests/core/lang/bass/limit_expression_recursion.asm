expression again(n) = again(n + 1)
db again(0)                    // => error nests more than 1000 deep
