# Text and YAML come first, since embedding the rules needs them.
file(GLOB text_sources CONFIGURE_DEPENDS text/*.cc yaml/*.cc)
set(compiled ${text_sources})
if(EMSCRIPTEN)
  list(FILTER compiled EXCLUDE REGEX /text/file.cc$)
endif()
add_library(hublint_text STATIC ${compiled})
hublint_unify(hublint_text)
target_link_libraries(hublint_text
  PUBLIC hublint_warnings absl::status absl::statusor
  PRIVATE hublint_yaml_cpp hublint_sha256)

if(EMSCRIPTEN)
  add_executable(embed_rules IMPORTED)
  set_target_properties(embed_rules PROPERTIES IMPORTED_LOCATION ${HUBLINT_EMBED_RULES})
else()
  add_executable(embed_rules ${PROJECT_SOURCE_DIR}/tools/embed_rules.cc)
  target_link_libraries(embed_rules PRIVATE hublint_text)
  set_target_properties(embed_rules PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
endif()
file(GLOB_RECURSE rule_paths CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
     ${PROJECT_SOURCE_DIR}/rules/*.yaml ${PROJECT_SOURCE_DIR}/rules/*.csv)
list(TRANSFORM rule_paths PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE rule_files)
add_custom_command(
  OUTPUT built_in_files.cc
  COMMAND embed_rules built_in_files.cc ${PROJECT_SOURCE_DIR} ${rule_paths}
  DEPENDS $<TARGET_FILE:embed_rules> ${rule_files})
add_library(hublint_rules STATIC built_in_files.cc)
target_include_directories(hublint_rules PRIVATE ${PROJECT_SOURCE_DIR})

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cc)
list(REMOVE_ITEM sources ${text_sources})
add_library(hublint_core STATIC ${sources})
hublint_unify(hublint_core ALONE result/result.cc)
target_link_libraries(hublint_core PUBLIC hublint_text PRIVATE hublint_rules)
set_source_files_properties(result/result.cc PROPERTIES
  COMPILE_DEFINITIONS HUBLINT_VERSION="${PROJECT_VERSION}")
