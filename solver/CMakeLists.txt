# Its objects go into capdip::solver and into the generator.
add_library(capdip_stokes OBJECT EXCLUDE_FROM_ALL)
capdip_add_unit(capdip_stokes stokes
  axes.cpp
  dissection.cpp
  element.cpp
  far_stress.cpp
  film.cpp
  flow.cpp
  fluid.cpp
  meniscus.cpp
  mesh.cpp
  polynomials.cpp
  solution.cpp
  surface.cpp
  sweep.cpp
  unknowns.cpp)
target_include_directories(capdip_stokes PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(capdip_stokes PRIVATE Eigen3::Eigen)
# A program may have its own Eigen, built for other instructions, and must not share code with ours.
target_compile_definitions(capdip_stokes PRIVATE Eigen=CapdipEigen EIGEN_MPL2_ONLY)
capdip_compile_strictly(capdip_stokes)
capdip_optimise_release(capdip_stokes 2)
capdip_embeddable(capdip_stokes)
