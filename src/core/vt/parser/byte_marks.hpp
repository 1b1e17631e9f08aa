// Highway compiles this once for each instruction set, so its guard toggles.
#if defined(GLASS_VT_BYTE_MARKS) == defined(HWY_TARGET_TOGGLE)
#ifdef GLASS_VT_BYTE_MARKS
#undef GLASS_VT_BYTE_MARKS
#else
#define GLASS_VT_BYTE_MARKS
#endif

#include <cstddef>
#include <cstdint>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace glass::vt::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// The bytes are examined in windows of this size, so that one word has a bit for each.
inline constexpr std::size_t window = 64;

/// A bit for each byte of a window that is within [first, last].
HWY_INLINE std::uint64_t bytesWithin(const char* bytes, int first, int last) {
    const hn::CappedTag<std::int8_t, window> tag;
    const auto all = [tag](int value)
                         HWY_ATTR { return hn::Set(tag, static_cast<std::int8_t>(value)); };
    std::uint64_t bits = 0;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < window; i += hn::Lanes(tag)) {
        const auto input = hn::LoadU(tag, reinterpret_cast<const std::int8_t*>(bytes + i));
        // Adding this moves the range to the top of the signed bytes, so that one comparison is
        // enough.
        const auto moved = hn::Add(input, all(0x7f - last));
        std::uint64_t part = 0;
        hn::StoreMaskBits(tag, hn::Gt(moved, all(0x7e - (last - first))),
                          reinterpret_cast<std::uint8_t*>(&part));
        bits |= part << i;
    }
    return bits;
}

} // namespace glass::vt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
