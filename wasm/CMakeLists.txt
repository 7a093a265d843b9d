file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX fmt_library)
add_library(bindings OBJECT ${sources})
target_link_libraries(bindings PUBLIC byteyard_session)
byteyard_unite(bindings)
target_compile_options(bindings PRIVATE -Oz)

# The stack's size was renamed in 3.1.27, when its default also fell to 64 kB.
if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.27)
  set(stack_setting TOTAL_STACK)
else()
  set(stack_setting STACK_SIZE)
endif()

function(add_module name source library)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE ${library})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})
  target_link_options(${name} PRIVATE
    --bind
    -flto
    # At -O3 Binaryen takes twice as long, and gives a larger download.
    $<$<CONFIG:Release>:-O2>
    -fwasm-exceptions
    -sMODULARIZE
    -sEXPORT_ES6
    -sENVIRONMENT=web,worker
    -sALLOW_MEMORY_GROWTH
    -sFILESYSTEM=0
    -s${stack_setting}=4MB
    # Without this, embind makes functions from strings, which a content security policy forbids.
    -sDYNAMIC_EXECUTION=0)
endfunction()

# The whole core, and for the page's first download a smaller one for each machine.
set(contents ${Byteyard_SOURCE_DIR}/core/workbench/contents.cpp)
add_module(core ${contents} bindings)
foreach(machine cpc snes agon asb baslike)
  add_module(core-${machine} ${contents} bindings)
  target_compile_definitions(core-${machine} PRIVATE BYTEYARD_ONLY_MACHINE="${machine}")
endforeach()

# The smaller cores are lent this one when a build first names a converted file.
add_module(converter converter/bindings.cpp byteyard_converter)
target_compile_options(converter PRIVATE -Oz)

configure_file(core.d.ts ${CMAKE_BINARY_DIR}/core.d.ts COPYONLY)
