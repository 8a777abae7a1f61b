# What the C library and the Python module need too, on the standard library alone.
add_library(capdip_text STATIC)
capdip_add_unit(capdip_text text reader/decimal_mark.cpp reader/parameter_headings.cpp text.cpp)
target_include_directories(capdip_text PUBLIC ${PROJECT_SOURCE_DIR})
capdip_compile_strictly(capdip_text)
capdip_optimise_release(capdip_text 2)
capdip_embeddable(capdip_text)

if(NOT CAPDIP_GENERATE AND NOT CAPDIP_BUILD_CLI)
  return()
endif()

find_package(nlohmann_json REQUIRED)
find_package(yaml-cpp REQUIRED)
find_package(Iconv REQUIRED)
find_path(CSV_INCLUDE_DIR csv.h REQUIRED)
find_library(CSV_LIBRARY csv REQUIRED)

add_library(capdip_support STATIC)
capdip_add_unit(capdip_support reader
  reader/cell_splitter.cpp
  reader/ecsv.cpp
  reader/header_readings.cpp
  reader/header_search.cpp
  reader/line_reader.cpp
  reader/records.cpp
  reader/row_names.cpp
  reader/table_reader.cpp)
capdip_add_unit(capdip_support program
  diagnostics.cpp
  json_text.cpp
  program.cpp
  table_writer.cpp)
target_include_directories(capdip_support SYSTEM PRIVATE ${CSV_INCLUDE_DIR})
target_compile_definitions(capdip_support PUBLIC CAPDIP_VERSION="${PROJECT_VERSION}")
target_link_libraries(capdip_support
  PUBLIC capdip_text fmt::fmt
  PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json Iconv::Iconv ${CSV_LIBRARY}
    $<IF:$<TARGET_EXISTS:yaml-cpp::yaml-cpp>,yaml-cpp::yaml-cpp,yaml-cpp>)
capdip_compile_strictly(capdip_support)
capdip_optimise_release(capdip_support 2)
