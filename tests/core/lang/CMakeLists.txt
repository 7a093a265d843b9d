# Each folder here holds the cases of the language that it is named after.
file(GLOB entries RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS *)
foreach(entry IN LISTS entries)
  if(IS_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/${entry})
    byteyard_source_tests(lang.${entry} tests/core/lang/${entry})
  endif()
endforeach()
