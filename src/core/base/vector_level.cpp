#include "base/vector_level.hpp"

#include <algorithm>
#include <cstdlib>
#include <string_view>

namespace glass::base {
namespace {

VectorLevel supportedLevel() {
#if defined(__x86_64__) || defined(__i386__)
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("sse4.2") || !__builtin_cpu_supports("pclmul") ||
        !__builtin_cpu_supports("aes")) {
        return VectorLevel::baseline;
    }
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("bmi2") ||
        !__builtin_cpu_supports("fma") || !__builtin_cpu_supports("f16c")) {
        return VectorLevel::sse4;
    }
    const bool avx512 = __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512dq") &&
                        __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512cd");
    return avx512 ? VectorLevel::avx512 : VectorLevel::avx2;
#else
    return VectorLevel::baseline;
#endif
}

} // namespace

VectorLevel vectorLevel() {
    constexpr std::array<std::string_view, 4> names{"none", "sse4", "avx2", "avx512"};
    const char* asked = std::getenv("GLASSTERM_SIMD");
    const auto limit = std::ranges::find(names, asked != nullptr ? asked : "") - names.begin();
    return std::min(supportedLevel(), static_cast<VectorLevel>(limit));
}

} // namespace glass::base
