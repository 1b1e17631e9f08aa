#pragma once

#include <array>
#include <cstddef>

namespace glass::base {

/// The sets of vector instructions that kernels are compiled for.
enum class VectorLevel { baseline, sse4, avx2, avx512 };

/// Returns the best level that the processor has, or a lower one if GLASSTERM_SIMD names it.
VectorLevel vectorLevel();

/// Picks the kernel for this processor. `kernels` has one for each level, or null where it was not
/// compiled.
template <class Function>
Function chooseKernel(const std::array<Function, 4>& kernels) {
    auto level = static_cast<std::size_t>(vectorLevel());
    while (kernels[level] == nullptr) {
        --level;
    }
    return kernels[level];
}

} // namespace glass::base

// Highway's own dispatch is in its shared library, whose initialisers would add 3 ms to a start-up
// of 25 ms. So only its headers are used, and a kernel is chosen once, here.
#if defined(__x86_64__) || defined(__i386__)
// Each release of Highway adds targets beyond AVX3, which have lower bits. None is ever chosen.
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | (HWY_AVX3 - 1))
#else
#define HWY_COMPILE_ONLY_STATIC
#endif
#define GLASS_BEST_KERNEL(name)                                                                    \
    base::chooseKernel<decltype(&HWY_STATIC_DISPATCH(name))>(                                      \
        {&HWY_STATIC_DISPATCH(name), HWY_CHOOSE_SSE4(name), HWY_CHOOSE_AVX2(name),                 \
         HWY_CHOOSE_AVX3(name)})
