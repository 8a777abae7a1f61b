add_library(capdip_c SHARED capdip.cpp)
add_library(capdip::c ALIAS capdip_c)
set_target_properties(capdip_c PROPERTIES EXPORT_NAME c
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR} WINDOWS_EXPORT_ALL_SYMBOLS ON)
target_include_directories(capdip_c PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(capdip_c PRIVATE capdip_cases capdip_batch)
capdip_compile_strictly(capdip_c)
# Its users need no C++.
set_property(TARGET capdip_c PROPERTY INTERFACE_COMPILE_FEATURES "")

if(APPLE)
  target_link_options(capdip_c PRIVATE "LINKER:-exported_symbol,_capdip_*")
elseif(UNIX)
  target_link_options(capdip_c PRIVATE "LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map")
endif()
