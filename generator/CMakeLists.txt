pkg_check_modules(GMP REQUIRED IMPORTED_TARGET GLOBAL gmp)
find_package(Threads REQUIRED)

file(GLOB templates CONFIGURE_DEPENDS emit/templates/*.in)
set(EMBEDDED_TEMPLATES "")
function(capdip_embed name path)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
  file(READ ${path} text)
  set(EMBEDDED_TEMPLATES "${EMBEDDED_TEMPLATES}\n{\"${name}\", R\"embedded(${text})embedded\"}," PARENT_SCOPE)
endfunction()
foreach(path IN LISTS templates)
  cmake_path(GET path STEM LAST_ONLY name)
  capdip_embed(${name} ${path})
endforeach()
capdip_embed(gauss_mean_source gauss_mean.hpp)
configure_file(emit/embedded_templates.cpp.in embedded_templates.cpp @ONLY)

# Linking these three statically saves a third of the start-up. A sanitizer knows CLN by its file.
add_library(capdip_algebra_libraries INTERFACE)
foreach(name IN ITEMS ginac cln gmp)
  find_library(CAPDIP_${name}_ARCHIVE lib${name}.a
    PATHS ${GINAC_LIBDIR} ${GINAC_LIBRARY_DIRS} ${GMP_LIBDIR} NO_DEFAULT_PATH)
  list(APPEND archives ${CAPDIP_${name}_ARCHIVE})
endforeach()
if(CAPDIP_SANITIZE OR archives MATCHES "NOTFOUND")
  target_link_libraries(capdip_algebra_libraries INTERFACE PkgConfig::GINAC PkgConfig::GMP)
else()
  target_include_directories(capdip_algebra_libraries SYSTEM
    INTERFACE ${GINAC_INCLUDE_DIRS} ${GMP_INCLUDE_DIRS})
  target_link_libraries(capdip_algebra_libraries INTERFACE ${archives} ${CMAKE_DL_LIBS})
endif()

# The arithmetic on which a user waits.
add_library(capdip_exact OBJECT)
capdip_add_unit(capdip_exact exact
  exact/exact_number.cpp
  exact/rational.cpp
  fit/fast_path.cpp
  paper/boundary_data.cpp
  paper/shape.cpp
  paper/stress.cpp)
target_link_libraries(capdip_exact PUBLIC capdip_support capdip_algebra_libraries)
capdip_compile_strictly(capdip_exact)

add_library(capdip_generator STATIC)
capdip_add_unit(capdip_generator generator
  all_angles/fit.cpp
  all_angles/row.cpp
  budget.cpp
  cli/fit_angles.cpp
  cli/listings.cpp
  emit/algebra_systems.cpp
  emit/angle_tables.cpp
  emit/cpp_source.cpp
  emit/formulas.cpp
  emit/slip_tables.cpp
  emit/staged_files.cpp
  emit/tables.cpp
  emit/template.cpp
  symbolic/algebra.cpp
  symbolic/central_sums.cpp
  symbolic/drift.cpp
  symbolic/fields.cpp
  symbolic/general_term.cpp
  symbolic/kelvin.cpp
  symbolic/pair.cpp
  symbolic/rational_function.cpp
  symbolic/second_order.cpp
  symbolic/second_order_sums.cpp
  symbolic/slip_function.cpp
  symbolic/sums.cpp
  symbolic/torque.cpp
  ${CMAKE_CURRENT_BINARY_DIR}/embedded_templates.cpp)
target_link_libraries(capdip_generator PUBLIC capdip_algebra_libraries capdip_support
  PRIVATE capdip_exact capdip_stokes Threads::Threads)
capdip_compile_strictly(capdip_generator)
if(CAPDIP_SANITIZE)
  target_sources(capdip_generator INTERFACE leak_suppressions.cpp)
endif()

add_subdirectory(verify)

add_executable(capdip-gen cli/main.cpp)
target_link_libraries(capdip-gen PRIVATE capdip_generator)
capdip_compile_strictly(capdip-gen)

# Their time is spent inside GiNaC and CLN.
capdip_optimise_release(capdip_generator 2)
capdip_optimise_release(capdip-gen 1)
capdip_optimise_release(capdip_exact 2)

add_custom_target(regenerate
  COMMAND capdip-gen tables --order ${CAPDIP_ORDER} --degree ${CAPDIP_DEGREE}
          --out ${PROJECT_SOURCE_DIR}/generated
  COMMENT "Rewriting generated/"
  VERBATIM)
