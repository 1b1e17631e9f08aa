#include "vt/parser/text_scanner.hpp"

#include "base/utf8.hpp"
#include "base/vector_level.hpp"
#include "text/width.hpp"

#include <algorithm>
#include <cstring>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "vt/parser/text_scanner.cpp"
#include <hwy/foreach_target.h>

#include "vt/parser/byte_marks.hpp"

HWY_BEFORE_NAMESPACE();
namespace glass::vt::HWY_NAMESPACE {

/// Sets a bit in `stops` for each byte that is not printable ASCII, 64 bytes at a time.
void markStops(const char* bytes, std::size_t words, std::uint64_t* stops) {
    for (std::size_t word = 0; word < words; ++word) {
        stops[word] = ~bytesWithin(bytes + word * window, ' ', '~');
    }
}

/// Decodes what starts before `limit`, up to the first character that is not text.
HWY_INLINE TextScanner::Decoded decodeEach(const char* bytes, std::size_t limit, char32_t* codes) {
    std::size_t count = 0;
    std::size_t offset = 0;
    while (offset < limit) {
        const base::DecodedUtf8 next = base::decodeUtf8({bytes + offset, base::longestUtf8});
        if (next.outcome != base::DecodedUtf8::Outcome::valid || base::isControl(next.code)) {
            break;
        }
        codes[count++] = next.code;
        offset += next.length;
    }
    return {{codes, count}, offset};
}

/// Continues measuring after `done`, one character at a time.
HWY_INLINE TextScanner::Measured measureEach(const char* bytes, TextScanner::Measured done,
                                             int room) {
    for (;;) {
        const base::DecodedUtf8 next = base::decodeUtf8({bytes + done.bytes, base::longestUtf8});
        const int width = text::settledWidth(next.code);
        if (next.outcome != base::DecodedUtf8::Outcome::valid || base::isControl(next.code) ||
            width == 0 || done.columns + width > room) {
            return done;
        }
        done = {done.bytes + next.length, done.columns + width};
    }
}

#if HWY_TARGET == HWY_SCALAR || HWY_TARGET == HWY_EMU128 || HWY_HAVE_SCALABLE

TextScanner::Decoded decodeRun(const char* bytes, char32_t* codes, std::size_t room) {
    return decodeEach(bytes, room, codes);
}

TextScanner::Measured measureRun(const char* bytes, int room) {
    return measureEach(bytes, {}, room);
}

#else

HWY_INLINE std::uint64_t bitsBelow(int limit) {
    return (std::uint64_t{1} << limit) - 1;
}

/// A bit for each byte of a window.
struct ByteKinds {
    std::uint64_t controls = 0;
    /// ones[n] marks the bytes whose highest n + 1 bits are all set.
    std::array<std::uint64_t, 4> ones{};

    [[nodiscard]] std::uint64_t starts() const { return ~ones[0] | ones[1]; }
    /// Returns where to stop: at the first of `stops`, or else at the last character, which may be
    /// incomplete.
    [[nodiscard]] int limit(std::uint64_t stops) const {
        return stops != 0 ? std::countr_zero(stops) : 63 - std::countl_zero(starts() | 1);
    }
    /// Whether each lead byte before the limit has its continuation bytes, and there are no stray
    /// ones.
    [[nodiscard]] bool wholeUpTo(int limit) const {
        const std::uint64_t misplaced = ~starts() ^ (ones[1] << 1 | ones[2] << 2 | ones[3] << 3);
        return misplaced << (63 - limit) == 0;
    }
};

HWY_INLINE ByteKinds classify(const char* bytes) {
    const hn::CappedTag<std::int8_t, window> tag;
    ByteKinds kinds;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < window; i += hn::Lanes(tag)) {
        const auto note = [&](std::uint64_t& bits, auto mask) HWY_ATTR {
            std::uint64_t part = 0;
            hn::StoreMaskBits(tag, mask, reinterpret_cast<std::uint8_t*>(&part));
            bits |= part << i;
        };
        const auto all = [tag](int value)
                             HWY_ATTR { return hn::Set(tag, static_cast<std::int8_t>(value)); };
        const auto input = hn::LoadU(tag, reinterpret_cast<const std::int8_t*>(bytes + i));
        const auto high = hn::Lt(input, all(0));
        note(kinds.controls,
             hn::Or(hn::AndNot(high, hn::Lt(input, all(' '))), hn::Eq(input, all(0x7f))));
        note(kinds.ones[0], high);
        note(kinds.ones[1], hn::And(high, hn::Gt(input, all(0xbf))));
        note(kinds.ones[2], hn::And(high, hn::Gt(input, all(0xdf))));
        note(kinds.ones[3], hn::And(high, hn::Gt(input, all(0xef))));
    }
    return kinds;
}

/// Turns the four bytes at the start of each character into its code. Returns false if one is
/// overlong, a control or no character.
HWY_INLINE bool decodeInPlace(std::uint32_t* words, std::size_t count) {
    const hn::CappedTag<std::int32_t, 16> tag;
    const auto all = [tag](std::int32_t value) HWY_ATTR { return hn::Set(tag, value); };
    auto faults = hn::FirstN(tag, 0);
    for (std::size_t i = 0; i < count; i += hn::Lanes(tag)) {
        auto* place = reinterpret_cast<std::int32_t*>(words + i);
        const auto word = hn::LoadU(tag, place);
        const auto lead = hn::And(word, all(0xff));
        // The lead byte and three groups of six bits, side by side.
        const auto pairs = hn::Or(hn::ShiftLeft<6>(hn::And(word, all(0x003f00ff))),
                                  hn::And(hn::ShiftRight<8>(word), all(0x003f003f)));
        const auto bits =
            hn::Or(hn::ShiftLeft<12>(hn::And(pairs, all(0xffff))), hn::ShiftRight<16>(pairs));
        auto code = lead;
        auto lowest = all(0);
        const auto from = [&](std::int32_t first, auto value, std::int32_t least) HWY_ATTR {
            const auto reaches = hn::Gt(lead, all(first - 1));
            code = hn::IfThenElse(reaches, value, code);
            lowest = hn::Max(lowest, hn::IfThenElseZero(reaches, all(least)));
        };
        from(0xc0, hn::And(hn::ShiftRight<12>(bits), all(0x7ff)), 0xa0);
        from(0xe0, hn::And(hn::ShiftRight<6>(bits), all(0xffff)), 0x800);
        from(0xf0, hn::And(bits, all(0x3fffff)), 0x10000);
        const auto faulty = hn::Or(hn::Or(hn::Lt(code, lowest), hn::Gt(code, all(0x10ffff))),
                                   hn::Eq(hn::ShiftRight<11>(code), all(0xd800 >> 11)));
        faults = hn::Or(faults, hn::And(faulty, hn::FirstN(tag, count - i)));
        hn::StoreU(code, tag, place);
    }
    return hn::AllFalse(tag, faults);
}

/// Finds where characters start, a window at a time, and then decodes several at once.
TextScanner::Decoded decodeRun(const char* bytes, char32_t* codes, std::size_t room) {
    /// Vectors gain nothing on fewer bytes.
    constexpr int fewBytes = 8;
    std::size_t count = 0;
    std::size_t offset = 0;
    for (std::uint64_t stops = 0; stops == 0 && count + window <= room;) {
        const ByteKinds kinds = classify(bytes + offset);
        // After eight ASCII bytes in a row, it pays to go back to the faster ASCII path.
        std::uint64_t ascii = ~(kinds.controls | kinds.ones[0]);
        ascii &= ascii >> 1;
        ascii &= ascii >> 2;
        stops = kinds.controls | (ascii & ascii >> 4 & ~std::uint64_t{1});
        const int limit = kinds.limit(stops);
        if (limit > fewBytes && kinds.wholeUpTo(limit)) {
            auto* words = reinterpret_cast<std::uint32_t*>(codes + count);
            std::size_t found = 0;
            for (std::uint64_t rest = kinds.starts() & bitsBelow(limit); rest != 0;
                 rest &= rest - 1) {
                std::memcpy(&words[found++], bytes + offset + std::countr_zero(rest), 4);
            }
            if (decodeInPlace(words, found)) {
                count += found;
                offset += limit;
                continue;
            }
        }
        const TextScanner::Decoded rest =
            decodeEach(bytes + offset, std::max(limit, 1), codes + count);
        return {{codes, count + rest.codes.size()}, offset + rest.bytes};
    }
    return {{codes, count}, offset};
}

/// Counts the characters of a window by their first bytes, and looks up as few widths as it can.
TextScanner::Measured measureRun(const char* bytes, int room) {
    TextScanner::Measured done{};
    for (bool more = true; more;) {
        const char* const first = bytes + done.bytes;
        const ByteKinds kinds = classify(first);
        int limit = kinds.limit(kinds.controls);
        if (!kinds.wholeUpTo(limit)) [[unlikely]] {
            return measureEach(bytes, done, room);
        }
        more = kinds.controls == 0;
        int columns = done.columns;
        // For most of Latin, Greek, Cyrillic and Han, the lead byte alone gives the width.
        const std::uint64_t narrow =
            bytesWithin(first, 0xc3, 0xcb) | bytesWithin(first, 0xce, 0xd1);
        const std::uint64_t wide = bytesWithin(first, 0xe4, 0xe9);
        const std::uint64_t others = kinds.ones[1] & ~(narrow | wide) & bitsBelow(limit);
        for (std::uint64_t rest = others; rest != 0; rest &= rest - 1) {
            const unsigned extra =
                text::extraColumns(first + hwy::Num0BitsBelowLS1Bit_Nonzero64(rest));
            if (extra == text::notMeasurable) [[unlikely]] {
                limit = std::countr_zero(rest);
                more = false;
                break;
            }
            columns += static_cast<int>(extra);
        }
        columns += std::popcount(kinds.starts() & bitsBelow(limit)) +
                   std::popcount(wide & bitsBelow(limit));
        if (columns > room) [[unlikely]] {
            return measureEach(bytes, done, room);
        }
        done = {done.bytes + limit, columns};
    }
    return done;
}

#endif

} // namespace glass::vt::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace glass::vt {

namespace {

const auto bestMarkStops = GLASS_BEST_KERNEL(markStops);
const auto bestDecodeRun = GLASS_BEST_KERNEL(decodeRun);
const auto bestMeasureRun = GLASS_BEST_KERNEL(measureRun);

} // namespace

std::string_view TextScanner::scan(std::string_view block) {
    std::memcpy(block_.data(), block.data(), block.size());
    std::memset(&block_[block.size()], 0, padding);
    bestMarkStops(block_.data(), block.size() / 64 + 1, stops_.data());
    return {block_.data(), block.size()};
}

/// This iterates over the set bits, so that the processor can find a line's end without waiting for
/// the previous one.
std::span<const std::string_view> TextScanner::findLines(const char* place, std::size_t longest,
                                                         std::string_view* lines) const {
    std::string_view* line = lines;
    std::size_t word = (place - block_.data()) / 64;
    std::uint64_t rest = stops_[word] & ~std::uint64_t{0} << (place - block_.data()) % 64;
    for (;;) {
        while (rest == 0) {
            ++word;
            const std::uint64_t startsWithLastLf = place > &block_[word * 64] ? 1 : 0;
            rest = stops_[word] & ~startsWithLastLf;
        }
        const char* const end = &block_[word * 64 + std::countr_zero(rest)];
        if (std::memcmp(end, "\r\n", 2) != 0 || static_cast<std::size_t>(end - place) > longest) {
            return {lines, line};
        }
        *line++ = {place, end};
        place = end + 2;
        rest &= rest - 1;
        rest &= rest - 1;
    }
}

TextScanner::Decoded TextScanner::decodeText(const char* place) {
    return bestDecodeRun(place, codes_.data(), codes_.size());
}

TextScanner::Measured TextScanner::measureText(const char* place, int room) {
    return bestMeasureRun(place, room);
}

} // namespace glass::vt
#endif
