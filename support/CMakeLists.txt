find_package(nlohmann_json REQUIRED)
find_package(Iconv REQUIRED)
find_path(CSV_INCLUDE_DIR csv.h REQUIRED)
find_library(CSV_LIBRARY csv REQUIRED)

add_library(capdip_support STATIC
  cell_splitter.cpp
  decimal_mark.cpp
  diagnostics.cpp
  line_reader.cpp
  program.cpp
  table_reader.cpp
  table_writer.cpp
  text.cpp)
target_include_directories(capdip_support PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(capdip_support SYSTEM PRIVATE ${CSV_INCLUDE_DIR})
target_compile_definitions(capdip_support PUBLIC CAPDIP_VERSION="${PROJECT_VERSION}")
target_link_libraries(capdip_support
  PUBLIC fmt::fmt
  PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json Iconv::Iconv ${CSV_LIBRARY})
capdip_compile_strictly(capdip_support)
capdip_unoptimised(program.cpp)
