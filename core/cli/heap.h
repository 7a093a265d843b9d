#pragma once

namespace byteyard::cli {

// A short build spends a third of its time being handed fresh pages by the kernel. This asks for
// them in large pieces, where the system has a way to.
void prepare_heap();

}  // namespace byteyard::cli
