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

function(capdip_add_unit_tests name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LINK")
  add_executable(${name}_tests)
  capdip_add_unit(${name}_tests ${name} ${arg_SOURCES})
  target_link_libraries(${name}_tests PRIVATE test_main ${arg_LINK})
  set_target_properties(${name}_tests PROPERTIES CXX_EXTENSIONS OFF)
  add_test(NAME ${name} COMMAND ${name}_tests)
endfunction()

capdip_add_unit_tests(runtime
  SOURCES runtime/all_angles.cpp runtime/both_models.cpp runtime/first_order.cpp runtime/flow.cpp
    runtime/interfaces.cpp runtime/slip.cpp
  LINK capdip::batch hwy::hwy)
if(CAPDIP_BUILD_C)
  find_package(Threads REQUIRED)
  capdip_add_unit(runtime_tests runtime runtime/c_interface.cpp)
  target_link_libraries(runtime_tests PRIVATE capdip::c Threads::Threads)
endif()
capdip_add_unit_tests(precision SOURCES runtime/precision.cpp LINK capdip::multiprecision)
capdip_add_unit_tests(batch SOURCES runtime/batch.cpp runtime/polar.cpp LINK capdip_polar hwy::hwy)
if(CAPDIP_BUILD_CLI)
  find_package(nlohmann_json REQUIRED)
  capdip_add_unit_tests(parsers SOURCES support/quantities.cpp support/tables.cpp
    LINK capdip_commands nlohmann_json::nlohmann_json)
endif()
if(CAPDIP_GENERATE)
  capdip_add_unit_tests(generator
    SOURCES generator/cap.cpp generator/derivation.cpp generator/slip.cpp generator/two_fluids.cpp
      generator/verifier.cpp
    LINK capdip_generator capdip::capdip)
  set_tests_properties(generator PROPERTIES COST 500)
endif()

# The suites below need the Python of ./run, which has the packages of requirements-dev.txt.
function(capdip_add_pytest name)
  add_test(NAME ${name}
    COMMAND ${Python_EXECUTABLE} -m pytest -q -p no:cacheprovider ${CMAKE_CURRENT_SOURCE_DIR}/${name})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT
    "CAPDIP_BUILD_DIR=${PROJECT_BINARY_DIR};PYTHONPATH=${PROJECT_BINARY_DIR}/python")
endfunction()

if(Python_EXECUTABLE AND CAPDIP_GENERATE AND CAPDIP_BUILD_CLI)
  capdip_add_pytest(cli)
  set_tests_properties(cli PROPERTIES COST 500)
  if(CAPDIP_SANITIZE)
    # Recording stacks and naming their frames is a third of this suite's time, and finds nothing.
    # For a full report, run the failing command by hand. The status is one that no test expects.
    set_property(TEST cli APPEND PROPERTY ENVIRONMENT
      ASAN_OPTIONS=malloc_context_size=2:symbolize=0:exitcode=86)
  else()
    capdip_add_pytest(toolchains/test_core.py)
  endif()
  if(CAPDIP_BUILD_PYTHON)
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
