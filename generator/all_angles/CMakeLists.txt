find_package(Boost REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Threads REQUIRED)

add_library(capdip_cap_flow STATIC
  angle_fit.cpp
  cap_flow.cpp
  checkpoint.cpp
  interface_fit.cpp
  meniscus.cpp
  ring.cpp
  ring_layout.cpp
  ring_moments.cpp
  row.cpp
  solves.cpp)
target_link_libraries(capdip_cap_flow
  PUBLIC capdip_support Eigen3::Eigen
  PRIVATE Boost::headers Threads::Threads)
capdip_compile_strictly(capdip_cap_flow)
# Unoptimised, Eigen is too slow to test.
target_compile_options(capdip_cap_flow PRIVATE $<$<CONFIG:Debug,None>:-O1>)
# The time of a fit is spent in the solver.
capdip_unoptimised(angle_fit.cpp checkpoint.cpp interface_fit.cpp ring_layout.cpp solves.cpp)
