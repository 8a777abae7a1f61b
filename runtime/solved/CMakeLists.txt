add_library(capdip_solver STATIC $<TARGET_OBJECTS:capdip_stokes>)
capdip_add_unit(capdip_solver solved batch.cpp evaluator.cpp floating_range.cpp grid.cpp grid_planner.cpp mobility.cpp
  mobility_table.cpp problem.cpp solved.cpp)
add_library(capdip::solver ALIAS capdip_solver)
set_target_properties(capdip_solver PROPERTIES EXPORT_NAME solver POSITION_INDEPENDENT_CODE ON
  ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/runtime)
# It is slow to compile, so another project builds it only if it links or installs it.
if(NOT CAPDIP_INSTALL)
  set_target_properties(capdip_solver PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
target_include_directories(capdip_solver PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(capdip_solver PUBLIC capdip $<$<PLATFORM_ID:Linux,FreeBSD>:pthread>)
capdip_compile_strictly(capdip_solver)
capdip_optimise_release(capdip_solver 2)
