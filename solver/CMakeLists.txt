# It exists where Eigen does. Under pip, Eigen is the package cmeel-eigen.
if(SKBUILD)
  # Only compiled packages are searched by default, and with lib64 the others lie elsewhere.
  execute_process(COMMAND ${Python_EXECUTABLE} -c "import sys; print(*sys.path, sep=';', end='')"
    OUTPUT_VARIABLE python_path)
endif()
find_package(Eigen3 QUIET NO_MODULE HINTS ${python_path} PATH_SUFFIXES cmeel.prefix/share/eigen3/cmake)
# Eigen 5 would take a request for 3.4 for one of another major version.
if(NOT Eigen3_FOUND OR Eigen3_VERSION VERSION_LESS 3.4)
  if(CAPDIP_GENERATE OR CAPDIP_BUILD_TESTS OR has_front_end)
    message(FATAL_ERROR "The solver needs Eigen 3.4 or later (Debian: libeigen3-dev).")
  endif()
  return()
endif()

# Its objects go into capdip::solver and into the generator.
add_library(capdip_stokes OBJECT EXCLUDE_FROM_ALL)
capdip_add_unit(capdip_stokes stokes
  cache.cpp
  dense.cpp
  dissection.cpp
  element.cpp
  far_stress.cpp
  film.cpp
  floating_meniscus.cpp
  flotation.cpp
  flow.cpp
  fluid.cpp
  fluid_meniscus.cpp
  meniscus.cpp
  mesh.cpp
  reflection.cpp
  nonnegative.cpp
  parallel.cpp
  polynomials.cpp
  response.cpp
  solution.cpp
  static_meniscus.cpp
  surface_mesh.cpp
  surface_form.cpp
  unknowns.cpp)
target_include_directories(capdip_stokes PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(capdip_stokes PRIVATE Eigen3::Eigen)
# A program may have its own Eigen, built for other instructions, and must not share code with ours.
# Its temporaries would fill a thread's whole stack under musl. A lower limit than this one would
# refuse a fixed block that Eigen needs with AVX2 or AVX-512.
target_compile_definitions(capdip_stokes PRIVATE
  Eigen=CapdipEigen EIGEN_MPL2_ONLY EIGEN_STACK_ALLOCATION_LIMIT=18432)
capdip_compile_strictly(capdip_stokes)
capdip_optimise_release(capdip_stokes 2)
capdip_embeddable(capdip_stokes)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  # Unoptimised, Eigen is too slow to test.
  target_compile_options(capdip_stokes PRIVATE $<$<CONFIG:,Debug,None>:-O1>)
endif()
