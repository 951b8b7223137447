include(CMakePackageConfigHelpers)

set(package_dir "${CMAKE_INSTALL_DATADIR}/cmake/rafter")

install(DIRECTORY include/rafter TYPE INCLUDE)
install(FILES LICENSE TYPE DOC)
install(TARGETS rafter EXPORT rafter-targets)
install(EXPORT rafter-targets NAMESPACE rafter:: DESTINATION "${package_dir}")
if(TARGET rafter_cli)
  install(TARGETS rafter_cli)
endif()

# What was written for one version works with every later one.
write_basic_package_version_file(rafter-config-version.cmake COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES cmake/rafter-config.cmake cmake/rafter-compiled.cmake
              "${PROJECT_BINARY_DIR}/rafter-config-version.cmake"
        DESTINATION "${package_dir}")
