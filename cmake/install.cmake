include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/capdip)
set(pkgconfig_dir ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

install(DIRECTORY runtime/include/ ${capdip_tables_dir}/ TYPE INCLUDE FILES_MATCHING PATTERN "*.hpp")
if(TARGET capdip_c)
  install(DIRECTORY runtime/c/include/ TYPE INCLUDE)
endif()

# One export set each, so that the core can be used where an extension's dependency is missing.
foreach(target IN ITEMS capdip capdip_multiprecision capdip_batch capdip_solver capdip_c)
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

# The headers serve any architecture; the configuration file holds back what is compiled.
write_basic_package_version_file(capdip-config-version.cmake
  COMPATIBILITY SameMajorVersion ARCH_INDEPENDENT)
configure_file(cmake/capdip-config.cmake.in package/capdip-config.cmake @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/package/capdip-config.cmake
  ${PROJECT_BINARY_DIR}/capdip-config-version.cmake
  DESTINATION ${package_dir})

# Relative paths keep the .pc files right under `cmake --install --prefix`.
file(RELATIVE_PATH to_includedir ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
foreach(module IN ITEMS capdip capdip-batch capdip-solver capdip-c)
  string(REPLACE "-" "_" target ${module})
  if(TARGET ${target})
    configure_file(cmake/${module}.pc.in ${module}.pc @ONLY)
    install(FILES ${PROJECT_BINARY_DIR}/${module}.pc DESTINATION ${pkgconfig_dir})
  endif()
endforeach()
