#pragma once

// Compiles a function for several vector widths, and picks one when the library loads. Only with g++: clang 19 leaves
// out the inline functions that a clone calls.
#if defined(__x86_64__) && defined(__gnu_linux__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
#define GEOELECTRIC_VECTOR_CLONES __attribute__((target_clones("avx512f", "avx2", "default")))
#else
#define GEOELECTRIC_VECTOR_CLONES
#endif
