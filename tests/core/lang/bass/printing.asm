print hex:-1, " ", binary:5, " ", char:66, " ", 12, "\n"   // => prints ffffffffffffffff 101 B 12
warning "mind ", 3             // => warning mind 3
