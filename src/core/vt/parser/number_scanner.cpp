#include "vt/parser/number_scanner.hpp"

#include "base/vector_level.hpp"

#include <bit>
#include <cstdint>
#include <cstring>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "vt/parser/number_scanner.cpp"
#include <hwy/foreach_target.h>

#include "vt/parser/byte_marks.hpp"

HWY_BEFORE_NAMESPACE();
namespace glass::vt::HWY_NAMESPACE {

#if HWY_TARGET == HWY_SCALAR || HWY_TARGET == HWY_EMU128 || HWY_HAVE_SCALABLE

ScannedNumbers scanList(const char* /*bytes*/, int* /*values*/) {
    return {};
}

#else

/// Each word holds the last three bytes of a number in its low bytes. For a shorter number, the
/// first one or two belong to something else.
HWY_INLINE void convertInPlace(int* words, int count) {
    const hn::CappedTag<std::int32_t, 16> tag;
    const hn::Repartition<std::int8_t, decltype(tag)> byteTag;
    const hn::Repartition<std::int16_t, decltype(tag)> halfTag;
    for (int i = 0; i < count; i += static_cast<int>(hn::Lanes(tag))) {
        const auto bytes =
            hn::Xor(hn::BitCast(byteTag, hn::LoadU(tag, words + i)), hn::Set(byteTag, '0'));
        const auto others =
            hn::BitCast(tag, hn::VecFromMask(byteTag, hn::Gt(bytes, hn::Set(byteTag, 9))));
        // A byte that comes before a separator is not part of this number either.
        const auto foreign = hn::Or(others, hn::And(hn::ShiftRight<8>(others), hn::Set(tag, 0xff)));
        const auto digits = hn::AndNot(foreign, hn::BitCast(tag, bytes));
        const auto times = [&](auto values, std::int32_t factors) HWY_ATTR {
            return hn::BitCast(tag, hn::Mul(hn::BitCast(halfTag, values),
                                            hn::BitCast(halfTag, hn::Set(tag, factors))));
        };
        const auto outer = times(hn::And(digits, hn::Set(tag, 0xff00ff)), 1 << 16 | 100);
        const auto tens = times(hn::And(hn::ShiftRight<8>(digits), hn::Set(tag, 0xff)), 10);
        const auto sum = hn::Add(hn::Add(outer, hn::ShiftRight<16>(outer)), tens);
        hn::StoreU(hn::And(sum, hn::Set(tag, 0xffff)), tag, words + i);
    }
}

ScannedNumbers scanList(const char* bytes, int* values) {
    const std::uint64_t digits = bytesWithin(bytes, '0', '9');
    const std::uint64_t semicolons = bytesWithin(bytes, ';', ';');
    const std::uint64_t others = ~(digits | semicolons);
    const std::uint64_t list = others ^ (others - 1);
    const std::uint64_t ends = ~digits & list;
    const std::uint64_t pairs = digits & digits >> 1;
    const std::uint64_t emptyOrLong = (ends & (ends << 1 | 1)) | (pairs & pairs >> 2 & list);
    if (others == 0 || emptyOrLong != 0) {
        return {};
    }
    int* value = values;
    for (std::uint64_t rest = ends; rest != 0; rest &= rest - 1) {
        std::memcpy(value++, bytes + hwy::Num0BitsBelowLS1Bit_Nonzero64(rest) - 3, sizeof(int));
    }
    const int count = std::popcount(ends);
    convertInPlace(values, count);
    return {count, std::countr_zero(others)};
}

#endif

} // namespace glass::vt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace glass::vt {

decltype(scanNumbers) scanNumbers = GLASS_BEST_KERNEL(scanList);

} // namespace glass::vt
#endif
