define square(evaluate n) = ({n} * {n})
define fourth(n) = {square({square({n})})}
db {square(1 + 2)}, {fourth(2)}   // => bytes 09 10
