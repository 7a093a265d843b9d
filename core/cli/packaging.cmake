# What `cmake --install` and CPack ship. `byteyard serve` finds the site by its place beside bin/,
# so the folders are fixed and the whole can be moved.
set(BYTEYARD_SITE ${Byteyard_SOURCE_DIR}/build/site CACHE PATH "The built site, to install")

install(CODE "
  if(NOT EXISTS \"${BYTEYARD_SITE}/index.html\")
    message(FATAL_ERROR \"There is no site in ${BYTEYARD_SITE}: run ./run build first.\")
  endif()")
install(TARGETS byteyard byteyard-serve RUNTIME DESTINATION bin)
install(DIRECTORY ${BYTEYARD_SITE}/ DESTINATION share/byteyard/site)
install(FILES LICENSE DESTINATION share/doc/byteyard RENAME copyright)

set(CPACK_PACKAGE_NAME byteyard)
set(CPACK_PACKAGE_VENDOR "Byteyard maintainers")
set(CPACK_PACKAGE_CONTACT "Byteyard maintainers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Build, run and test programs for old and invented machines")
set(CPACK_PACKAGE_DESCRIPTION
  "Assemblers, compilers and emulators behind one command, and a playground\nthat it serves to a browser.")
string(TOLOWER "byteyard-${Byteyard_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}"
  CPACK_PACKAGE_FILE_NAME)
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)

set(CPACK_GENERATOR TGZ)
if(EXISTS /etc/debian_version)
  list(APPEND CPACK_GENERATOR DEB)
endif()
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
include(CPack)
