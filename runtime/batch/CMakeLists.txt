add_library(capdip_batch STATIC kernels.cpp)
capdip_add_unit(capdip_batch batch batch.cpp slip_series.cpp)
add_library(capdip::batch ALIAS capdip_batch)
set_target_properties(capdip_batch PROPERTIES EXPORT_NAME batch POSITION_INDEPENDENT_CODE ON
  ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/runtime)
target_include_directories(capdip_batch PRIVATE .)
target_link_libraries(capdip_batch PUBLIC capdip PRIVATE hwy::hwy)
capdip_compile_strictly(capdip_batch)

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_SIZEOF_VOID_P EQUAL 4)
  # On 32-bit Arm, Highway's headers name a type that GCC has only with this flag.
  include(CheckCXXCompilerFlag)
  check_cxx_compiler_flag(-mfp16-format=ieee CAPDIP_HAS_FP16_FORMAT)
  if(CAPDIP_HAS_FP16_FORMAT)
    target_compile_options(capdip_batch PUBLIC $<BUILD_INTERFACE:-mfp16-format=ieee>)
  endif()
endif()
