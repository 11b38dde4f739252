# What core/ takes from the system: Abseil, and the targets hublint_yaml_cpp and hublint_sha256.
find_package(absl REQUIRED)
find_package(OpenSSL REQUIRED COMPONENTS Crypto)
find_package(Threads REQUIRED)
# Its scanner calls itself for each character, which is faster outside a shared library.
find_library(HUBLINT_YAML_CPP NAMES libyaml-cpp.a yaml-cpp REQUIRED)

add_library(hublint_yaml_cpp INTERFACE)
target_link_libraries(hublint_yaml_cpp INTERFACE ${HUBLINT_YAML_CPP})
add_library(hublint_sha256 INTERFACE)
target_link_libraries(hublint_sha256 INTERFACE OpenSSL::Crypto)
