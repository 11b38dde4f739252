# hublint.wasm: the command line and the language server, with wasm/ in place of the system.
file(GLOB sources CONFIGURE_DEPENDS wasm/*.cc)
add_library(hublint_wasm OBJECT ${sources})
hublint_unify(hublint_wasm)
target_link_libraries(hublint_wasm PUBLIC hublint_language_server)
if(NOT EMSCRIPTEN)
  # Compiled but not linked, so that it stays in step and is linted.
  target_compile_options(hublint_wasm PRIVATE -O0 -Wno-attributes)
  return()
endif()
target_link_libraries(hublint_wasm PRIVATE fast_float::fast_float)

add_executable(engine)
target_link_libraries(engine PRIVATE hublint_wasm hublint_main hublint_no_remote)
set_target_properties(engine PROPERTIES
  OUTPUT_NAME hublint SUFFIX .wasm RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_options(engine PRIVATE
  -O1  # Beyond this, linking needs a newer Binaryen than conda-forge's Emscripten brings.
  -fwasm-exceptions --no-entry -sSTANDALONE_WASM -sFILESYSTEM=0 -sASSERTIONS=0
  -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=8MB -sINITIAL_HEAP=16MB
  -Wl,--stack-first,--strip-all,--compress-relocations)
