find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module ${SKBUILD_SABI_COMPONENT})
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir
  OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)

# The stable ABI is used where the wheel's tag asks for it, which needs Python 3.12.
nanobind_add_module(_core NB_STATIC STABLE_ABI NB_SUPPRESS_WARNINGS NOMINSIZE)
capdip_add_unit(_core module
  src/arguments.cpp
  src/crowd.cpp
  src/functions.cpp
  src/module.cpp
  src/rows.cpp
  src/table.cpp
  src/units.cpp
  src/unlocked.cpp)
capdip_compile_strictly(_core)
# nanobind offers its sources as one unit too, which compiles in a third of the time.
get_target_property(nanobind_library _core LINK_LIBRARIES)
list(FILTER nanobind_library INCLUDE REGEX "^nanobind-static")
if(TARGET "${nanobind_library}" AND EXISTS ${NB_DIR}/src/nb_combined.cpp)
  set_property(TARGET ${nanobind_library} PROPERTY SOURCES ${NB_DIR}/src/nb_combined.cpp)
endif()
target_compile_definitions(_core PRIVATE CAPDIP_VERSION="${PROJECT_VERSION}")
target_link_libraries(_core PRIVATE capdip_cases)
if(TARGET capdip::batch)
  capdip_add_unit(_core module src/fields.cpp)
  target_compile_definitions(_core PRIVATE CAPDIP_HAS_BATCH)
  target_link_libraries(_core PRIVATE capdip::batch)
else()
  message(STATUS "Highway was not found: the Python package will use no vector instructions")
endif()

if(SKBUILD)
  install(TARGETS _core LIBRARY DESTINATION capdip)
else()
  # A package that the tests can import from the build tree.
  set(package ${PROJECT_BINARY_DIR}/python/capdip)
  set_target_properties(_core PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${package})
  file(MAKE_DIRECTORY ${package})
  file(GLOB modules CONFIGURE_DEPENDS capdip/*.py)
  foreach(module IN LISTS modules)
    cmake_path(GET module FILENAME name)
    file(CREATE_LINK ${module} ${package}/${name} SYMBOLIC)
  endforeach()
endif()
