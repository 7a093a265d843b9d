byteyard_library(workbench USES
  byteyard_baslike byteyard_baslike_machine
)
