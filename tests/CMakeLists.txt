find_package(doctest REQUIRED)
find_package(Boost CONFIG REQUIRED)
find_package(hwy REQUIRED)

add_library(test_main OBJECT main.cpp)
target_include_directories(test_main PUBLIC . ${PROJECT_SOURCE_DIR})
target_compile_definitions(test_main PUBLIC DOCTEST_CONFIG_SUPER_FAST_ASSERTS
  REFERENCE_DIR="${CMAKE_CURRENT_SOURCE_DIR}/reference")
target_compile_features(test_main PUBLIC cxx_std_20)
target_link_libraries(test_main PUBLIC doctest::doctest)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  # Optimising the tests any further costs more time than it saves.
  target_compile_options(test_main PUBLIC $<$<CONFIG:Release>:-O1>)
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
    runtime/interfaces.cpp
  LINK capdip::capdip)
capdip_add_unit_tests(precision SOURCES runtime/precision.cpp LINK capdip::multiprecision)
capdip_add_unit_tests(batch SOURCES runtime/batch.cpp LINK capdip::batch hwy::hwy)
target_sources(batch_tests PRIVATE runtime/polar.cpp)
target_link_libraries(batch_tests PRIVATE capdip_polar)
capdip_add_unit_tests(slip SOURCES runtime/slip.cpp LINK capdip::batch hwy::hwy)
if(CAPDIP_BUILD_CLI)
  find_package(nlohmann_json REQUIRED)
  capdip_add_unit_tests(parsers SOURCES support/quantities.cpp support/tables.cpp
    LINK capdip_commands nlohmann_json::nlohmann_json)
endif()
if(CAPDIP_BUILD_C)
  find_package(Threads REQUIRED)
  capdip_add_unit_tests(c SOURCES runtime/c_interface.cpp LINK capdip::c capdip::batch Threads::Threads)
endif()
if(CAPDIP_GENERATE)
  capdip_add_unit_tests(generator SOURCES generator/derivation.cpp generator/verifier.cpp
    generator/slip.cpp
    LINK capdip_generator)
  capdip_add_unit_tests(cap SOURCES generator/cap.cpp generator/two_fluids.cpp
    LINK capdip_cap_flow capdip::capdip)
  set_tests_properties(cap PROPERTIES COST 500)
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
  if(NOT CAPDIP_SANITIZE)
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
