find_package(GTest REQUIRED)

# One GoogleTest program from the *.cc files of the calling folder, as one CTest test.
function(hublint_unit_tests name)
  file(GLOB sources CONFIGURE_DEPENDS *.cc)
  add_executable(${name} ${sources})
  hublint_unify(${name})
  target_link_libraries(${name} PRIVATE hublint_core GTest::gmock GTest::gtest_main ${ARGN})
  target_compile_options(${name} PRIVATE -O0)  # Halves the time to compile.
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
  add_test(NAME ${name} COMMAND ${name} --gtest_brief=1 WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endfunction()

file(GLOB_RECURSE lists CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CMakeLists.txt)
list(FILTER lists INCLUDE REGEX "/")
if(HUBLINT_CORE_ONLY OR NOT HUBLINT_GRPC)
  list(FILTER lists INCLUDE REGEX "^(core|fuzz)/")
endif()
foreach(list ${lists})
  get_filename_component(folder ${list} DIRECTORY)
  add_subdirectory(${folder})
endforeach()
