# Defines capdip::capdip, and each component whose dependency is found:
# capdip::multiprecision (Boost) and capdip::batch (Highway).
include(${CMAKE_CURRENT_LIST_DIR}/capdip-targets.cmake)

macro(capdip_import component dependency)
  if(EXISTS ${CMAKE_CURRENT_LIST_DIR}/capdip_${component}-targets.cmake)
    find_package(${dependency} QUIET)
    if(${dependency}_FOUND)
      include(${CMAKE_CURRENT_LIST_DIR}/capdip_${component}-targets.cmake)
      set(capdip_${component}_FOUND TRUE)
    endif()
  endif()
endmacro()
capdip_import(multiprecision Boost)
capdip_import(batch hwy)

foreach(capdip_component IN LISTS capdip_FIND_COMPONENTS)
  if(capdip_FIND_REQUIRED_${capdip_component} AND NOT TARGET capdip::${capdip_component})
    set(capdip_FOUND FALSE)
    set(capdip_NOT_FOUND_MESSAGE
      "No component ${capdip_component}. There are multiprecision (needs Boost) and batch (needs Highway).")
  endif()
endforeach()
