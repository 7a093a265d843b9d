byteyard_library(workbench USES
  byteyard_basm byteyard_cpc
  byteyard_baslike byteyard_baslike_machine
)
