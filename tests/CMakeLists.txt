find_package(doctest REQUIRED)
find_package(Boost CONFIG REQUIRED)
find_package(hwy REQUIRED)

add_library(test_main OBJECT main.cpp)
target_include_directories(test_main PUBLIC . ${PROJECT_SOURCE_DIR})
target_compile_definitions(test_main PUBLIC DOCTEST_CONFIG_SUPER_FAST_ASSERTS
  SANITIZED=$<BOOL:${CAPDIP_SANITIZE}> REFERENCE_DIR="${CMAKE_CURRENT_SOURCE_DIR}/reference")
target_compile_features(test_main PUBLIC cxx_std_20)
target_link_libraries(test_main PUBLIC doctest::doctest)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  # Optimising the tests any further costs more time than it saves.
  target_compile_options(test_main PUBLIC $<$<CONFIG:Release>:-Og>)
endif()

# One program of all the tests in a folder.
function(capdip_add_unit_tests folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${folder}_tests)
  capdip_add_unit(${folder}_tests ${folder} ${sources})
  target_link_libraries(${folder}_tests PRIVATE test_main ${ARGN})
  set_target_properties(${folder}_tests PROPERTIES CXX_EXTENSIONS OFF)
  add_test(NAME ${folder} COMMAND ${folder}_tests)
endfunction()

find_package(Threads REQUIRED)
capdip_add_unit_tests(runtime capdip::batch hwy::hwy)
capdip_add_unit_tests(solver capdip::batch capdip::solver Threads::Threads)
set_tests_properties(solver PROPERTIES COST 600)
add_executable(draw_mesh pictures/draw_mesh.cpp)
target_include_directories(draw_mesh PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(draw_mesh PRIVATE capdip::solver)
capdip_add_unit_tests(precision capdip::multiprecision)
capdip_add_unit_tests(batch capdip::batch hwy::hwy)
if(CAPDIP_BUILD_C)
  capdip_add_unit_tests(c capdip::c capdip::batch hwy::hwy Threads::Threads)
endif()
if(CAPDIP_BUILD_CLI)
  find_package(nlohmann_json REQUIRED)
  capdip_add_unit_tests(reader capdip_commands nlohmann_json::nlohmann_json)
endif()
if(CAPDIP_GENERATE)
  capdip_add_unit_tests(verify capdip_generator capdip::capdip)
  capdip_add_unit_tests(generator capdip_generator capdip::capdip)
  set_tests_properties(generator PROPERTIES COST 500)
endif()

# The suites below need the Python of ./run, which has the packages of requirements-dev.txt.
function(capdip_add_pytest name)
  add_test(NAME ${name}
    COMMAND ${Python_EXECUTABLE} -m pytest -q -p no:cacheprovider
            ${CMAKE_CURRENT_SOURCE_DIR}/${name} ${ARGN})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT
    "CAPDIP_BUILD_DIR=${PROJECT_BINARY_DIR};PYTHONPATH=${PROJECT_BINARY_DIR}/python")
endfunction()

if(Python_EXECUTABLE AND CAPDIP_GENERATE AND CAPDIP_BUILD_CLI)
  # The tests that need the solver are a suite of their own, so that both halves run side by side.
  capdip_add_pytest(cli --ignore=${CMAKE_CURRENT_SOURCE_DIR}/cli/solving)
  capdip_add_pytest(cli/solving)
  set_tests_properties(cli PROPERTIES COST 500)
  set_tests_properties(cli/solving PROPERTIES COST 700)
  if(CAPDIP_SANITIZE)
    # Recording stacks and naming their frames is a third of these suites' time, and finds nothing.
    # For a full report, run the failing command by hand. The status is one that no test expects.
    set_property(TEST cli cli/solving APPEND PROPERTY ENVIRONMENT
      ASAN_OPTIONS=malloc_context_size=2:symbolize=0:exitcode=86)
  else()
    capdip_add_pytest(toolchains/test_core.py)
    capdip_add_pytest(toolchains/test_solver_flags.py)
    capdip_add_pytest(toolchains/test_current_libraries.py)
  endif()
  if(CAPDIP_BUILD_PYTHON)
    add_custom_target(capdip_products)
    add_dependencies(capdip_products capdip_cli capdip-gen capdip_c _core draw_mesh paper_example)
    capdip_add_pytest(python)
    capdip_add_pytest(manual)
    capdip_add_pytest(compatibility)
    capdip_add_pytest(packaging/test_c_and_fortran.py)
    # The slowest start first, side by side.
    foreach(file IN ITEMS packaging/test_cmake.py packaging/test_python_package.py)
      capdip_add_pytest(${file})
      set_tests_properties(${file} PROPERTIES COST 1000)
    endforeach()
  endif()
endif()
