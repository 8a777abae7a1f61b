add_library(capdip_batch STATIC height_kernels.cpp kernels.cpp slip_batch.cpp)
capdip_add_unit(capdip_batch batch batch.cpp slip_profile.cpp)
add_library(capdip::batch ALIAS capdip_batch)
set_target_properties(capdip_batch PROPERTIES EXPORT_NAME batch POSITION_INDEPENDENT_CODE ON
  ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/runtime)
target_include_directories(capdip_batch PRIVATE .)
target_link_libraries(capdip_batch PUBLIC capdip PRIVATE hwy::hwy)
capdip_compile_strictly(capdip_batch)

# Only the Python module needs these, and they are slow to compile.
add_library(capdip_polar STATIC EXCLUDE_FROM_ALL polar_batch.cpp polar_kernels.cpp)
set_target_properties(capdip_polar PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(capdip_polar PRIVATE .)
target_link_libraries(capdip_polar PUBLIC capdip_batch PRIVATE hwy::hwy)
capdip_compile_strictly(capdip_polar)

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_SIZEOF_VOID_P EQUAL 4)
  # On 32-bit Arm, Highway's headers name a type that GCC has only with this flag.
  include(CheckCXXCompilerFlag)
  check_cxx_compiler_flag(-mfp16-format=ieee CAPDIP_HAS_FP16_FORMAT)
  if(CAPDIP_HAS_FP16_FORMAT)
    target_compile_options(capdip_batch PUBLIC $<BUILD_INTERFACE:-mfp16-format=ieee>)
  endif()
endif()

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  # Two copies of a formula must round alike.
  set_property(SOURCE height_kernels.cpp polar_kernels.cpp APPEND PROPERTY
    COMPILE_OPTIONS -ffp-contract=off)
  # These let its plain loops vectorise.
  set_property(SOURCE slip_batch.cpp APPEND PROPERTY
    COMPILE_OPTIONS -fno-math-errno -fno-trapping-math)
endif()
