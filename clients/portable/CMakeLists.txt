# hublint.wasm: the command line and the language server, with wasm/ in place of the system.
file(GLOB sources CONFIGURE_DEPENDS wasm/*.cc)
add_executable(engine ${sources})
hublint_unify(engine)
target_link_libraries(engine PRIVATE hublint_cli hublint_language_server fast_float::fast_float)
set_target_properties(engine PROPERTIES
  OUTPUT_NAME hublint SUFFIX .wasm RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_options(engine PRIVATE
  -O1  # Beyond this, linking needs a newer Binaryen than conda-forge's Emscripten brings.
  -fwasm-exceptions --no-entry -sSTANDALONE_WASM -sFILESYSTEM=0 -sASSERTIONS=0
  -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=8MB -sINITIAL_HEAP=16MB
  -Wl,--stack-first,--strip-all,--compress-relocations)
