byteyard_library(debug USES byteyard_workbench)
