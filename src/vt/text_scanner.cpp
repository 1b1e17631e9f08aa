#include "vt/text_scanner.hpp"

#include <algorithm>

// Highway compiles this file once for each instruction set and picks one when it first runs.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "vt/text_scanner.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace glass::vt::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// Sets a bit in `stops` for each byte that is not printable ASCII, 64 bytes at a time.
void markStops(const char* bytes, std::size_t words, std::uint64_t* stops) {
    const hn::CappedTag<std::int8_t, 64> tag;
    const auto* input = reinterpret_cast<const std::int8_t*>(bytes);
    for (std::size_t word = 0; word < words; ++word, input += 64) {
        std::uint64_t marks = 0;
        for (std::size_t i = 0; i < 64; i += hn::Lanes(tag)) {
            // Adding one turns DEL negative like the bytes past it, so one comparison serves.
            const auto shifted = hn::Add(hn::LoadU(tag, input + i), hn::Set(tag, 1));
            std::uint64_t bits = 0;
            hn::StoreMaskBits(tag, hn::Lt(shifted, hn::Set(tag, ' ' + 1)),
                              reinterpret_cast<std::uint8_t*>(&bits));
            marks |= bits << i;
        }
        stops[word] = marks;
    }
}

} // namespace glass::vt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace glass::vt {

HWY_EXPORT(markStops);

void TextScanner::scan(std::string_view block) {
    const std::size_t whole = block.size() / 64;
    HWY_DYNAMIC_DISPATCH(markStops)(block.data(), whole, stops_.data());
    std::array<char, 64> tail{};
    std::ranges::copy(block.substr(whole * 64), tail.begin());
    HWY_DYNAMIC_DISPATCH(markStops)(tail.data(), 1, &stops_[whole]);
}

} // namespace glass::vt
#endif
