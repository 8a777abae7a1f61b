find_package(Boost REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Threads REQUIRED)
pkg_check_modules(GMP REQUIRED IMPORTED_TARGET GLOBAL gmp)

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS verify/published.csv)
file(READ verify/published.csv PUBLISHED_CLAIMS)
configure_file(verify/published.cpp.in published.cpp @ONLY)

add_library(capdip_cap_flow STATIC
  all_angles/angle_fit.cpp
  all_angles/cap_flow.cpp
  all_angles/meniscus.cpp
  all_angles/ring.cpp)
target_link_libraries(capdip_cap_flow
  PUBLIC capdip_support Eigen3::Eigen
  PRIVATE Boost::headers Threads::Threads)
capdip_compile_strictly(capdip_cap_flow)
# Unoptimised, Eigen is too slow to test.
target_compile_options(capdip_cap_flow PRIVATE $<$<CONFIG:Debug,None>:-O1>)

add_library(capdip_generator STATIC
  budget.cpp
  cli/listings.cpp
  emit/angle_tables.cpp
  emit/cpp_source.cpp
  emit/formulas.cpp
  emit/staged_files.cpp
  emit/tables.cpp
  exact/exact_number.cpp
  exact/polynomial.cpp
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
  symbolic/sums.cpp
  symbolic/torque.cpp
  verify/interaction.cpp
  verify/printed_value.cpp
  verify/single_particle.cpp
  verify/verifier.cpp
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

add_custom_target(regenerate
  COMMAND capdip-gen tables --order ${CAPDIP_ORDER} --degree ${CAPDIP_DEGREE}
          --out ${PROJECT_SOURCE_DIR}/generated
  COMMENT "Rewriting generated/"
  VERBATIM)
