file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cc)
if(EMSCRIPTEN)
  list(REMOVE_ITEM sources system/posix.cc)
else()
  list(REMOVE_ITEM sources main.cc)
endif()
add_library(hublint_cli STATIC ${sources})
hublint_unify(hublint_cli)
target_link_libraries(hublint_cli
  PUBLIC hublint_core CLI11::CLI11
  PRIVATE hublint_validator hublint_remote hublint_language_server)

if(NOT EMSCRIPTEN)
  add_executable(hublint main.cc)
  target_link_libraries(hublint PRIVATE hublint_cli)
endif()
