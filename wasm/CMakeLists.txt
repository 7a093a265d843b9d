add_executable(core bindings.cpp debug_values.cpp values.cpp)
target_link_libraries(core PRIVATE byteyard_workbench)
set_target_properties(core PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})

# The stack's size was renamed in 3.1.27, when its default also fell to 64 kB.
if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.27)
  set(stack_setting TOTAL_STACK)
else()
  set(stack_setting STACK_SIZE)
endif()

target_link_options(core PRIVATE
  --bind
  -fwasm-exceptions
  -sMODULARIZE
  -sEXPORT_ES6
  -sENVIRONMENT=web,worker
  -sALLOW_MEMORY_GROWTH
  -sFILESYSTEM=0
  -s${stack_setting}=4MB
  # Without this, embind makes functions from strings, which a content security policy forbids.
  -sDYNAMIC_EXECUTION=0)

configure_file(core.d.ts ${CMAKE_BINARY_DIR}/core.d.ts COPYONLY)
