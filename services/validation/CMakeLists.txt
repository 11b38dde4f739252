add_library(hublint_validator STATIC in_process.cc latest_jobs.cc)
hublint_unify(hublint_validator)
target_link_libraries(hublint_validator PUBLIC hublint_core Threads::Threads)

# Each program that calls MakeRemoteValidator links either this or hublint_remote.
add_library(hublint_no_remote OBJECT no_remote.cc)
target_link_libraries(hublint_no_remote PUBLIC hublint_validator)
if(NOT HUBLINT_GRPC)
  return()
endif()

add_library(hublint_wire STATIC wire/address.cc wire/credentials.cc wire/read.cc wire/write.cc)
hublint_unify(hublint_wire)
target_link_libraries(hublint_wire PUBLIC hublint_validator hublint_proto)

add_library(hublint_remote OBJECT client/connection.cc client/editor.cc client/remote.cc)
hublint_unify(hublint_remote)
target_link_libraries(hublint_remote PUBLIC hublint_validator PRIVATE hublint_wire)

find_package(prometheus-cpp REQUIRED)

file(GLOB server_sources CONFIGURE_DEPENDS server/*.cc)
add_executable(hublintd ${server_sources})
hublint_unify(hublintd)
target_link_libraries(hublintd PRIVATE
  hublint_wire hublint_grpc_reflection CLI11::CLI11 nlohmann_json::nlohmann_json
  prometheus-cpp::pull)
