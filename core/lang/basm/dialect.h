#pragma once

namespace byteyard::basm {

// `documented` reads expressions as Basm's manual says; `original` as its first assembler does.
enum class Dialect { documented, original };

}  // namespace byteyard::basm
