byteyard_library(workbench USES
  byteyard_assets byteyard_converter byteyard_isa
  byteyard_basm byteyard_cpc
  byteyard_bass byteyard_snes
  byteyard_bsimple byteyard_ez80asm byteyard_agon
  byteyard_asb byteyard_asb_machine
  byteyard_baslike byteyard_baslike_machine
)

# A smaller core links its own list in place of this one.
set_source_files_properties(contents.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
