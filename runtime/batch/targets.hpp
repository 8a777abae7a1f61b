// Which of Highway's targets the kernels are built for. It must precede Highway's own headers.
#pragma once

// Highway has no vectors of doubles for 32-bit Arm or WebAssembly.
#if (defined(__arm__) || defined(_M_ARM) || defined(__wasm__)) && !defined(HWY_COMPILE_ONLY_SCALAR)
#define HWY_COMPILE_ONLY_SCALAR
#endif

// A vector of unknown length has no operators. Processors with SVE also have NEON.
#ifndef HWY_DISABLED_TARGETS
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#endif
