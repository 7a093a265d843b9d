# The source defines this machine, so its tests build programs.
byteyard_tests(asb USES byteyard_workbench)
target_include_directories(asb_tests SYSTEM PRIVATE ${BOOST_HOST_INCLUDE})
