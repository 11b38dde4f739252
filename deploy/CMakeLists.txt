include(GNUInstallDirs)
if(NOT TARGET hublint)
  return()
endif()

install(TARGETS hublint hublintd)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/proto/hublint TYPE INCLUDE FILES_MATCHING PATTERN *.proto)
# systemd looks in lib/, never in a multiarch or lib64 folder.
install(FILES systemd/hublintd.service DESTINATION lib/systemd/system)
foreach(program hublint hublintd)
  install(FILES completion/hublint.bash RENAME ${program}
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
  install(FILES completion/hublint.fish RENAME ${program}.fish
          DESTINATION ${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d)
endforeach()
# Debian's zsh looks in the first under /usr, and in the second under /usr/local.
foreach(folder vendor-completions site-functions)
  install(FILES completion/hublint.zsh RENAME _hublint
          DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/${folder})
endforeach()

set(compressed_pages "")
foreach(page hublint.1 hublintd.8)
  string(REGEX MATCH "[0-9]$" section ${page})
  configure_file(man/${page}.in ${page} @ONLY)
  add_custom_command(OUTPUT ${page}.gz COMMAND gzip -9nkf ${page}
                     DEPENDS ${CMAKE_CURRENT_BINARY_DIR}/${page})
  list(APPEND compressed_pages ${page}.gz)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${page}.gz
          DESTINATION ${CMAKE_INSTALL_MANDIR}/man${section})
endforeach()
add_custom_target(manual_pages ALL DEPENDS ${compressed_pages})

install(FILES ${PROJECT_SOURCE_DIR}/README.md TYPE DOC OPTIONAL)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/examples TYPE DOC OPTIONAL)
install(DIRECTORY haproxy kubernetes DESTINATION ${CMAKE_INSTALL_DOCDIR}/deploy)
install(PROGRAMS ${PROJECT_SOURCE_DIR}/clients/plm/release_gate.py
        DESTINATION ${CMAKE_INSTALL_DOCDIR}/clients/plm)

# The code of these Debian packages is inside the binaries, so their notices go with them.
foreach(package libgrpc-dev libprotobuf-dev libabsl-dev libre2-dev libc-ares-dev libcli11-dev
                nlohmann-json3-dev libyaml-cpp-dev)
  install(FILES /usr/share/doc/${package}/copyright RENAME ${package} OPTIONAL
          DESTINATION ${CMAKE_INSTALL_DOCDIR}/third-party-notices)
endforeach()

set(HUBLINT_PACKAGE_MAINTAINER "Local build <root@localhost>" CACHE STRING
    "The Maintainer field of the .deb")
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT ${HUBLINT_PACKAGE_MAINTAINER})
set(CPACK_PACKAGE_DESCRIPTION
"hublint checks shrink discs and locking assemblies, kept as YAML files,
against their makers' published methods and a company's own rules. It holds
the command line, a language server and the gRPC service hublintd.")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS ca-certificates)
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA
    ${CMAKE_CURRENT_SOURCE_DIR}/debian/postinst ${CMAKE_CURRENT_SOURCE_DIR}/debian/prerm)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
include(CPack)
