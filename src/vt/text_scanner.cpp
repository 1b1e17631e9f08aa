#include "vt/text_scanner.hpp"

#include "base/vector_level.hpp"

#include <cstring>

// Highway compiles this file once for each instruction set.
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

/// Decodes a character at every byte at once, then keeps those that start one.
TextScanner::Decoded decodeRun(const char* bytes, char32_t* codes, std::size_t room) {
    const hn::CappedTag<std::uint32_t, 16> tag;
    const hn::Rebind<std::uint8_t, decltype(tag)> byteTag;
    const std::size_t lanes = hn::Lanes(tag);
    const auto all = [tag](std::uint32_t value) HWY_ATTR { return hn::Set(tag, value); };
    const auto continues = [&](auto byte)
                               HWY_ATTR { return hn::Eq(hn::And(byte, all(0xc0)), all(0x80)); };
    std::size_t count = 0;
    std::size_t offset = 0;
    for (; count + lanes <= room; offset += lanes) {
        const auto byteAt = [&](std::size_t ahead) HWY_ATTR {
            const auto* from = reinterpret_cast<const std::uint8_t*>(bytes + offset + ahead);
            return hn::PromoteTo(tag, hn::LoadU(byteTag, from));
        };
        const auto lead = byteAt(0);
        auto code = lead;
        auto bits = lead;
        auto whole = hn::Eq(lead, lead);
        auto valid = hn::AndNot(continues(byteAt(1)),
                                hn::And(hn::Lt(lead, all(0x7f)), hn::Gt(lead, all(0x1f))));
        const auto tryLength = [&](int length, std::uint32_t lowest) HWY_ATTR {
            const auto next = byteAt(length - 1);
            whole = hn::And(whole, continues(next));
            bits = hn::Or(hn::ShiftLeft<6>(bits), hn::And(next, all(0x3f)));
            const auto value = hn::And(bits, all((1U << (5 * length + 1)) - 1));
            const std::uint32_t prefix = 0xff00U >> length & 0xff;
            const auto chosen = hn::Eq(hn::And(lead, all(prefix | prefix >> 1)), all(prefix));
            // A stray continuation after it is left to the caller, along with this character.
            const auto fits = hn::AndNot(continues(byteAt(length)),
                                         hn::And(whole, hn::Gt(value, all(lowest - 1))));
            code = hn::IfThenElse(chosen, value, code);
            valid = hn::Or(valid, hn::And(chosen, fits));
        };
        tryLength(2, 0xa0);
        tryLength(3, 0x800);
        tryLength(4, 0x10000);
        const auto surrogate = hn::Eq(hn::ShiftRight<11>(code), all(0xd800 >> 11));
        valid = hn::AndNot(surrogate, hn::And(valid, hn::Lt(code, all(0x110000))));

        const auto starts = hn::Not(continues(lead));
        const std::intptr_t stop = hn::FindFirstTrue(tag, hn::AndNot(valid, starts));
        const auto kept = hn::And(starts, hn::FirstN(tag, stop < 0 ? lanes : stop));
        hn::StoreU(hn::Compress(code, kept), tag, reinterpret_cast<std::uint32_t*>(codes + count));
        count += hn::CountTrue(tag, kept);
        if (stop >= 0) {
            return {{codes, count}, offset + stop};
        }
    }
    while ((bytes[offset] & 0xc0) == 0x80) {
        ++offset;
    }
    return {{codes, count}, offset};
}

} // namespace glass::vt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace glass::vt {

namespace {

const auto bestMarkStops = GLASS_BEST_KERNEL(markStops);
const auto bestDecodeRun = GLASS_BEST_KERNEL(decodeRun);

} // namespace

std::string_view TextScanner::scan(std::string_view block) {
    std::memcpy(block_.data(), block.data(), block.size());
    std::memset(&block_[block.size()], 0, padding);
    bestMarkStops(block_.data(), block.size() / 64 + 1, stops_.data());
    return {block_.data(), block.size()};
}

TextScanner::Decoded TextScanner::decodeText(std::size_t offset) {
    if ((block_[offset] & 0xc0) == 0x80) {
        return {};
    }
    return bestDecodeRun(&block_[offset], codes_.data(), codes_.size());
}

} // namespace glass::vt
#endif
