find_package(Boost CONFIG REQUIRED)
# Eigen 5 takes a request for 3.4 for one of another major version.
find_package(Eigen3 REQUIRED NO_MODULE)
if(Eigen3_VERSION VERSION_LESS 3.4)
  message(FATAL_ERROR "capdip-gen needs Eigen 3.4 or later, and found ${Eigen3_VERSION}.")
endif()

add_library(capdip_cap_flow STATIC)
capdip_add_unit(capdip_cap_flow solver
  cap_flow.cpp
  meniscus.cpp
  ring.cpp
  ring_layout.cpp
  ring_moments.cpp
  row.cpp)
target_include_directories(capdip_cap_flow PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(capdip_cap_flow PRIVATE Eigen3::Eigen Boost::headers)
capdip_compile_strictly(capdip_cap_flow)
capdip_optimise_release(capdip_cap_flow 2)
# Unoptimised, Eigen is too slow to test.
target_compile_options(capdip_cap_flow PRIVATE $<$<CONFIG:Debug,None>:-O1>)
