# The libraries of libraries.cmake, compiled for WebAssembly. `./dev portable` sets these paths.
set(HUBLINT_ABSEIL_SOURCE "" CACHE PATH "Abseil's source")
set(HUBLINT_YAML_CPP_SOURCE "" CACHE PATH "yaml-cpp's source")
set(HUBLINT_LIBMD_SOURCE "" CACHE PATH "libmd's source, for SHA-256")
set(HUBLINT_EMBED_RULES "" CACHE FILEPATH "The program embed_rules of a native build")

set(CMAKE_C_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_FLAGS_RELEASE "-Os -DNDEBUG")
add_compile_options(-fwasm-exceptions)
add_compile_definitions(_LIBCPP_ENABLE_EXPERIMENTAL _GNU_SOURCE)

set(ABSL_PROPAGATE_CXX_STD ON)
add_subdirectory(${HUBLINT_ABSEIL_SOURCE} abseil EXCLUDE_FROM_ALL SYSTEM)
# Debian's source asks for a library that Emscripten neither has nor needs.
get_directory_property(folders DIRECTORY ${HUBLINT_ABSEIL_SOURCE}/absl SUBDIRECTORIES)
foreach(folder ${folders})
  get_directory_property(targets DIRECTORY ${folder} BUILDSYSTEM_TARGETS)
  foreach(target ${targets})
    get_property(links TARGET ${target} PROPERTY INTERFACE_LINK_LIBRARIES)
    list(FILTER links EXCLUDE REGEX "-latomic|--(push|pop)-state")
    set_property(TARGET ${target} PROPERTY INTERFACE_LINK_LIBRARIES ${links})
  endforeach()
endforeach()

file(GLOB sources ${HUBLINT_YAML_CPP_SOURCE}/src/*.cpp)
# Only the parser is used.
list(FILTER sources EXCLUDE REGEX "/(emit[a-z]*|node[a-z_]*|convert|memory|parse).cpp$")
add_library(hublint_yaml_cpp STATIC ${sources})
target_include_directories(hublint_yaml_cpp SYSTEM PUBLIC ${HUBLINT_YAML_CPP_SOURCE}/include)
target_compile_options(hublint_yaml_cpp PRIVATE -O2 -w)

add_library(hublint_sha256 STATIC ${HUBLINT_LIBMD_SOURCE}/src/sha2.c)
file(CONFIGURE OUTPUT libmd/config.h CONTENT "#define SHA256_ONLY\n")
target_include_directories(hublint_sha256 PRIVATE ${PROJECT_BINARY_DIR}/libmd)
target_include_directories(hublint_sha256 SYSTEM PUBLIC ${HUBLINT_LIBMD_SOURCE}/include)

# The system's header-only libraries, without the rest of its headers.
foreach(package CLI:CLI11 nlohmann:nlohmann_json fast_float:fast_float)
  string(REPLACE : ";" package ${package})
  list(POP_FRONT package folder name)
  find_file(HUBLINT_${name}_HEADERS ${folder} PATHS /usr/include /usr/local/include
            NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include)
  file(CREATE_LINK ${HUBLINT_${name}_HEADERS} ${PROJECT_BINARY_DIR}/include/${folder} SYMBOLIC)
  add_library(${name}::${name} INTERFACE IMPORTED)
  target_include_directories(${name}::${name} INTERFACE ${PROJECT_BINARY_DIR}/include)
endforeach()
add_library(Threads::Threads INTERFACE IMPORTED)

target_compile_options(hublint_warnings INTERFACE
  -include clients/portable/wasm/from_chars.h
  -Wno-error)  # The native build judges warnings; users' versions of Emscripten differ.
