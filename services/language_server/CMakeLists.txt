file(GLOB sources CONFIGURE_DEPENDS *.cc)
if(EMSCRIPTEN)
  list(FILTER sources EXCLUDE REGEX /run.cc$)
endif()
add_library(hublint_language_server STATIC ${sources})
hublint_unify(hublint_language_server)
target_link_libraries(hublint_language_server
  PUBLIC hublint_validator nlohmann_json::nlohmann_json
  PRIVATE hublint_remote)
