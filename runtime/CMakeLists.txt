add_library(capdip INTERFACE)
add_library(capdip::capdip ALIAS capdip)
add_dependencies(capdip capdip_tables)
target_compile_features(capdip INTERFACE cxx_std_20)
target_include_directories(capdip INTERFACE
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  $<BUILD_INTERFACE:${capdip_tables_dir}>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

# The extensions exist where their dependencies do. Our own programs and tests insist on them.
set(insist QUIET)
if(CAPDIP_BUILD_CLI OR CAPDIP_BUILD_C OR CAPDIP_BUILD_TESTS)
  set(insist REQUIRED)
endif()
find_package(hwy 1.0 ${insist})
find_package(Boost CONFIG QUIET)

if(Boost_FOUND)
  add_library(capdip_multiprecision INTERFACE)
  add_library(capdip::multiprecision ALIAS capdip_multiprecision)
  set_target_properties(capdip_multiprecision PROPERTIES EXPORT_NAME multiprecision)
  target_link_libraries(capdip_multiprecision INTERFACE capdip Boost::headers)
endif()

if(hwy_FOUND)
  add_subdirectory(batch)
endif()

if(TARGET capdip_stokes)
  add_subdirectory(solved)
endif()

if(has_front_end)
  # What every front end shares: text → checked values → model → outputs and warnings.
  add_library(capdip_cases STATIC)
  capdip_add_unit(capdip_cases each_case
    catalogue/derivations.cpp
    catalogue/form.cpp
    catalogue/inputs.cpp
    catalogue/names.cpp
    catalogue/parameters.cpp
    evaluate/case.cpp
    evaluate/models.cpp
    evaluate/quantities.cpp
    evaluate/warnings.cpp
    infer/advice.cpp
    infer/error_bars.cpp
    infer/inference.cpp
    infer/pool.cpp
    infer/pooled_rows.cpp
    infer/search.cpp
    infer/statistics.cpp
    infer/trial.cpp
    infer/unknowns.cpp
    moduli/creep.cpp
    moduli/curve.cpp
    moduli/flaws.cpp
    moduli/moduli.cpp
    results/accuracy.cpp
    results/outputs.cpp
    results/whole_table.cpp)
  add_subdirectory(units)
  add_subdirectory(reader)
  target_link_libraries(capdip_cases PUBLIC capdip::solver capdip_text)
  capdip_compile_strictly(capdip_cases)
  capdip_optimise_release(capdip_cases 2)
  capdip_embeddable(capdip_cases)
endif()

if(CAPDIP_BUILD_CLI)
  add_library(capdip_commands STATIC)
  capdip_add_unit(capdip_commands commands
    cli/check.cpp
    cli/conventions.cpp
    cli/eval.cpp
    cli/explain.cpp
    cli/flow.cpp
    cli/mobility.cpp
    cli/pair.cpp
    cli/profile.cpp
    cli/sequence.cpp
    cli/single_case.cpp
    cli/surface.cpp
    cli/surface_files.cpp
    cli/table_command.cpp
    cli/whole_table.cpp)
  target_link_libraries(capdip_commands PUBLIC capdip::batch capdip_cases capdip_support)
  capdip_compile_strictly(capdip_commands)
  capdip_optimise_release(capdip_commands 2)

  add_executable(capdip_cli cli/main.cpp)
  set_target_properties(capdip_cli PROPERTIES OUTPUT_NAME capdip)
  target_link_libraries(capdip_cli PRIVATE capdip_commands)
  capdip_compile_strictly(capdip_cli)
  capdip_optimise_release(capdip_cli 1)
endif()

if(CAPDIP_BUILD_C)
  add_subdirectory(c)
endif()

if(CAPDIP_BUILD_TESTS)
  add_executable(paper_example examples/paper_example.cpp)
  target_link_libraries(paper_example PRIVATE capdip::capdip)
  capdip_compile_strictly(paper_example)
endif()

if(SKBUILD OR CAPDIP_BUILD_PYTHON)
  add_subdirectory(python)
endif()
