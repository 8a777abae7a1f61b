include(GNUInstallDirs)

set(standalone ${PROJECT_IS_TOP_LEVEL})
if(SKBUILD)
  set(standalone OFF)
endif()

find_package(PkgConfig QUIET)
if(PkgConfig_FOUND AND (CAPDIP_GENERATE OR (standalone AND NOT DEFINED CAPDIP_GENERATE)))
  pkg_check_modules(GINAC QUIET IMPORTED_TARGET ginac)
endif()
set(can_generate OFF)
if(GINAC_FOUND)
  set(can_generate ON)
endif()

option(CAPDIP_GENERATE "Derive the tables at build time (needs GiNaC)" ${can_generate})
option(CAPDIP_BUILD_CLI "Build the capdip command" ${standalone})
option(CAPDIP_BUILD_C "Build the library for C and Fortran" ${CAPDIP_BUILD_CLI})
option(CAPDIP_BUILD_TESTS "Build the tests" ${standalone})
option(CAPDIP_BUILD_BENCHMARKS "Build the benchmarks" OFF)
option(CAPDIP_BUILD_PYTHON "Build the Python package into the build tree" OFF)
option(CAPDIP_SANITIZE "Build with ASan and UBSan" OFF)
option(CAPDIP_INSTALL "Add the install rules" ${standalone})
set(CAPDIP_ORDER 64 CACHE STRING "Highest nu in the tables")
set(CAPDIP_DEGREE 32 CACHE STRING "Highest k in the tables")

set(has_front_end OFF)
if(CAPDIP_BUILD_CLI OR CAPDIP_BUILD_C OR CAPDIP_BUILD_PYTHON OR SKBUILD)
  set(has_front_end ON)
endif()

if(CAPDIP_GENERATE AND NOT can_generate)
  message(FATAL_ERROR "CAPDIP_GENERATE needs GiNaC and pkg-config (Debian: libginac-dev, "
    "pkg-config). With -DCAPDIP_GENERATE=OFF the committed tables are used.")
endif()
if(NOT CAPDIP_ORDER MATCHES "^[1-9][0-9]*$" OR NOT CAPDIP_DEGREE MATCHES "^(0|[1-9][0-9]*)$")
  message(FATAL_ERROR "CAPDIP_ORDER (${CAPDIP_ORDER}) must be a whole number from 1, and "
    "CAPDIP_DEGREE (${CAPDIP_DEGREE}) one from 0.")
endif()

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()

if(CAPDIP_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

# The flags for our own targets. They never reach a consumer.
function(capdip_compile_strictly target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF)
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion)
    # Our code needs infinity and NaN, whatever flags the rest of a user's project has.
    target_compile_options(${target} PRIVATE -fno-fast-math)
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC bug 105329: false alarms from "text" + std::string.
    target_compile_options(${target} PRIVATE -Wno-restrict)
  endif()
endfunction()

# -O3 takes a third longer to compile than -O2, and gains only where plain loops must be vectorised.
function(capdip_optimise_release target level)
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O${level}>)
  endif()
endfunction()

# For a static library that goes into a shared one, which must not export it.
function(capdip_embeddable target)
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON
    CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
endfunction()

# Reading the libraries' headers is most of the compile time, so sources share a few units. Each
# also compiles alone, with -DCMAKE_UNITY_BUILD=OFF.
function(capdip_add_unit target name)
  target_sources(${target} PRIVATE ${ARGN})
  set_source_files_properties(${ARGN} TARGET_DIRECTORY ${target} PROPERTIES UNITY_GROUP ${name})
  if(NOT DEFINED CMAKE_UNITY_BUILD)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  endif()
endfunction()
