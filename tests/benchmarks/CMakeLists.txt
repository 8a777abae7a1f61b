find_package(benchmark REQUIRED)
find_package(hwy REQUIRED)

add_executable(kernel_benchmarks nine_terms.cpp)
capdip_add_unit(kernel_benchmarks benchmarks c_interface.cpp crowd.cpp interfaces.cpp kernels.cpp slip.cpp)
target_link_libraries(kernel_benchmarks PRIVATE capdip::batch capdip::c capdip::solver benchmark::benchmark_main hwy::hwy)
target_include_directories(kernel_benchmarks PRIVATE ${PROJECT_SOURCE_DIR})
capdip_compile_strictly(kernel_benchmarks)
