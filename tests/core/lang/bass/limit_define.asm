define itself = {itself}
db {itself}                    // => error without end
