#pragma once

namespace byteyard::bass {

enum class Dialect { v14, v18 };

}  // namespace byteyard::bass
