if(BYTEYARD_COMMAND_LINE)
  byteyard_library(host USES byteyard_emu byteyard_source)
endif()
