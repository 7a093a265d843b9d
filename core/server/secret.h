#pragma once

#include <string>
#include <string_view>

namespace byteyard::server {

// The secret in the address of one project. It is kept where only the user can read it, so that an
// open page goes on when the server is started again. If it cannot be kept, each start has its own.
std::string secret_of(std::string_view project);

// Its time does not tell how much of a guess was right.
bool is_same_secret(std::string_view given, std::string_view secret);

}  // namespace byteyard::server
