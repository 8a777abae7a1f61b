find_package(benchmark REQUIRED)

add_executable(kernel_benchmarks kernels.cpp nine_terms.cpp)
target_sources(kernel_benchmarks PRIVATE interfaces.cpp)
target_sources(kernel_benchmarks PRIVATE slip.cpp)
target_link_libraries(kernel_benchmarks PRIVATE capdip::batch benchmark::benchmark_main)
capdip_compile_strictly(kernel_benchmarks)
# Without the second flag a square root keeps the compiler from vectorising the peer.
set_source_files_properties(nine_terms.cpp PROPERTIES COMPILE_OPTIONS "-O3;-fno-math-errno;-ffp-contract=fast")
