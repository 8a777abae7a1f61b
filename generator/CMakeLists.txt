pkg_check_modules(GMP REQUIRED IMPORTED_TARGET GLOBAL gmp)

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS verify/published.csv)
file(READ verify/published.csv PUBLISHED_CLAIMS)
configure_file(verify/published.cpp.in published.cpp @ONLY)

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

add_subdirectory(all_angles)

add_library(capdip_generator STATIC
  budget.cpp
  cli/fit_angles.cpp
  cli/listings.cpp
  emit/angle_tables.cpp
  emit/cpp_source.cpp
  emit/formulas.cpp
  emit/slip_tables.cpp
  emit/staged_files.cpp
  emit/tables.cpp
  emit/template.cpp
  exact/exact_number.cpp
  exact/rational.cpp
  fit/fast_path.cpp
  paper/boundary_data.cpp
  paper/shape.cpp
  paper/stress.cpp
  symbolic/algebra.cpp
  symbolic/fields.cpp
  symbolic/general_term.cpp
  symbolic/pair.cpp
  symbolic/rational_function.cpp
  symbolic/slip_function.cpp
  symbolic/sums.cpp
  symbolic/torque.cpp
  verify/claim.cpp
  verify/evaluation.cpp
  verify/expression.cpp
  verify/interaction.cpp
  verify/near_miss.cpp
  verify/printed_value.cpp
  verify/quantities.cpp
  verify/slip_sum.cpp
  verify/tokens.cpp
  verify/verifier.cpp
  ${CMAKE_CURRENT_BINARY_DIR}/embedded_templates.cpp
  ${CMAKE_CURRENT_BINARY_DIR}/published.cpp)
target_link_libraries(capdip_generator
  PUBLIC capdip_cap_flow PkgConfig::GINAC
  PRIVATE PkgConfig::GMP)
capdip_compile_strictly(capdip_generator)
if(CAPDIP_SANITIZE)
  target_sources(capdip_generator INTERFACE leak_suppressions.cpp)
endif()

add_executable(capdip-gen cli/main.cpp)
target_link_libraries(capdip-gen PRIVATE capdip_generator)
capdip_compile_strictly(capdip-gen)

# Their time is spent inside GiNaC and CLN.
file(GLOB waiting_on_libraries budget.cpp cli/*.cpp emit/*.cpp fit/*.cpp symbolic/*.cpp verify/*.cpp)
capdip_unoptimised(${waiting_on_libraries})

add_custom_target(regenerate
  COMMAND capdip-gen tables --order ${CAPDIP_ORDER} --degree ${CAPDIP_DEGREE}
          --out ${PROJECT_SOURCE_DIR}/generated
  COMMENT "Rewriting generated/"
  VERBATIM)
