include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/capdip)
set(pkgconfig_dir ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

install(DIRECTORY runtime/include/ ${capdip_tables_dir}/ TYPE INCLUDE FILES_MATCHING PATTERN "*.hpp")

# One export set each, so that the core can be used where an extension's dependency is missing.
foreach(target IN ITEMS capdip capdip_multiprecision capdip_batch)
  if(TARGET ${target})
    install(TARGETS ${target} EXPORT ${target}-targets)
    install(EXPORT ${target}-targets NAMESPACE capdip:: DESTINATION ${package_dir})
  endif()
endforeach()
foreach(program IN ITEMS capdip_cli capdip-gen)
  if(TARGET ${program})
    install(TARGETS ${program})
  endif()
endforeach()

write_basic_package_version_file(capdip-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/capdip-config.cmake ${PROJECT_BINARY_DIR}/capdip-config-version.cmake
  DESTINATION ${package_dir})

# Relative paths keep the .pc files right under `cmake --install --prefix`.
file(RELATIVE_PATH to_includedir ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/capdip.pc.in capdip.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/capdip.pc DESTINATION ${pkgconfig_dir})
if(TARGET capdip_batch)
  configure_file(cmake/capdip-batch.pc.in capdip-batch.pc @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/capdip-batch.pc DESTINATION ${pkgconfig_dir})
endif()
