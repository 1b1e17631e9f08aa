#include "grid/rows/cell_kernels.hpp"

#include "base/utf8.hpp"
#include "base/vector_level.hpp"

#include <algorithm>
#include <bit>
#include <cstring>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "grid/rows/cell_kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace glass::grid::HWY_NAMESPACE {

#if HWY_TARGET == HWY_SCALAR || HWY_TARGET == HWY_EMU128 || HWY_HAVE_SCALABLE

void widen(const char* bytes, int count, const Style& style, Cell* cells) {
    for (int i = 0; i < count; ++i) {
        cells[i] = {static_cast<unsigned char>(bytes[i]), style};
    }
}

void narrow(const Cell* cells, int count, char* bytes) {
    for (int i = 0; i < count; ++i) {
        bytes[i] = static_cast<char>(std::max<std::uint32_t>(cells[i].content, ' '));
    }
}

void encode(const Cell* cells, int count, EncodedCells& encoded) {
    const auto halfOfWide = [](const Cell& cell) { return cell.isWide() || cell.isSpacer(); };
    encoded.runEnds = 0;
    encoded.allAscii = false;
    for (int i = 0; i < count; ++i) {
        const Cell& cell = cells[i];
        const Cell& next = cells[i + 1];
        const bool ends = cell.style != next.style || halfOfWide(cell) != halfOfWide(next) ||
                          cell.isCluster() || next.isCluster();
        encoded.runEnds |= std::uint64_t{ends} << i;
        std::array<char, base::longestUtf8> bytes{};
        const char* end = base::encodeUtf8(std::max(cell.code(), U' '), bytes.data());
        std::memcpy(&encoded.words[i], bytes.data(), bytes.size());
        encoded.lengths[i] = cell.isSpacer() ? 0 : static_cast<std::uint32_t>(end - bytes.data());
    }
}

#else

namespace hn = hwy::HWY_NAMESPACE;

using Words = hn::CappedTag<std::uint32_t, 16>;
using WordVector = hn::Vec<Words>;
constexpr Words words;
constexpr int lanes = hn::MaxLanes(words);
constexpr int wordsPerCell = sizeof(Cell) / sizeof(std::uint32_t);

HWY_INLINE WordVector all(std::uint32_t value) {
    return hn::Set(words, value);
}

HWY_INLINE WordVector loadCells(const Cell* cells, int vector) {
    return hn::LoadU(words, reinterpret_cast<const std::uint32_t*>(cells) + vector * lanes);
}

/// Loads the content word of one cell into each lane.
HWY_INLINE WordVector contentsOf(const Cell* cells) {
    return hn::ConcatEven(words, hn::ConcatEven(words, loadCells(cells, 3), loadCells(cells, 2)),
                          hn::ConcatEven(words, loadCells(cells, 1), loadCells(cells, 0)));
}

/// A lane of the result is non-zero if that cell's style differs from the next cell's.
HWY_INLINE WordVector styleChanges(const Cell* cells) {
    alignas(16) static constexpr std::uint32_t styleWords[wordsPerCell] = {0, ~0U, ~0U, ~0U};
    const WordVector mask = hn::LoadDup128(words, styleWords);
    const auto change = [&](int vector) HWY_ATTR {
        return hn::And(hn::Xor(loadCells(cells, vector), loadCells(cells + 1, vector)), mask);
    };
    const auto fold = [](WordVector high, WordVector low) HWY_ATTR {
        return hn::Or(hn::ConcatEven(words, high, low), hn::ConcatOdd(words, high, low));
    };
    return fold(fold(change(3), change(2)), fold(change(1), change(0)));
}

HWY_INLINE void storeAsAscii(WordVector contents, char* bytes) {
    const hn::Rebind<std::uint8_t, Words> narrowed;
    hn::StoreU(hn::U8FromU32(hn::Min(hn::Max(contents, all(' ')), all(0xff))), narrowed,
               reinterpret_cast<std::uint8_t*>(bytes));
}

HWY_INLINE void storeAsUtf8(WordVector contents, std::uint32_t* bytes, std::uint32_t* lengths) {
    const WordVector code = hn::Max(hn::And(contents, all(Cell::codeMask)), all(' '));
    // The code is split into four groups of six bits, the highest first. Shorter encodings use only
    // the last groups.
    const WordVector groups =
        hn::Or(hn::Or(hn::ShiftRight<18>(code), hn::And(hn::ShiftRight<4>(code), all(0x3f00))),
               hn::Or(hn::And(hn::ShiftLeft<10>(code), all(0x3f0000)),
                      hn::And(hn::ShiftLeft<24>(code), all(0x3f000000))));
    WordVector word = hn::Or(groups, all(0x808080f0));
    WordVector length = all(4);
    const auto below = [&](std::uint32_t limit, WordVector form, std::uint32_t count) HWY_ATTR {
        const auto fits = hn::Lt(code, all(limit));
        word = hn::IfThenElse(fits, form, word);
        length = hn::IfThenElse(fits, all(count), length);
    };
    below(0x10000, hn::Or(hn::ShiftRight<8>(groups), all(0x8080e0)), 3);
    below(0x800, hn::Or(hn::ShiftRight<16>(groups), all(0x80c0)), 2);
    below(0x80, code, 1);
    hn::StoreU(word, words, bytes);
    hn::StoreU(hn::IfThenZeroElse(hn::TestBit(contents, all(Cell::spacerFlag)), length), words,
               lengths);
}

void widen(const char* bytes, int count, const Style& style, Cell* cells) {
    constexpr int block = widenedBlock;
    // For each of a block's cells, a shuffle that puts its byte first and zeros after it.
    alignas(64) static constexpr auto picks = [] {
        std::array<std::uint32_t, block * wordsPerCell> indices{};
        for (std::uint32_t i = 0; i < indices.size(); ++i) {
            indices[i] = i % wordsPerCell == 0 ? 0x80808000 | i / wordsPerCell : 0x80808080;
        }
        return indices;
    }();
    // The style is loaded word by word, because a wide load of fields that were just stored would
    // stall.
    const auto fields = std::bit_cast<std::array<std::uint32_t, wordsPerCell - 1>>(style);
    const auto inWord = [&](std::uint32_t word) HWY_ATTR {
        const auto chosen = hn::Eq(hn::And(hn::Iota(words, 0), all(wordsPerCell - 1)), all(word));
        return hn::IfThenElseZero(chosen, all(fields[word - 1]));
    };
    const WordVector styled = hn::Or(inWord(1), hn::Or(inWord(2), inWord(3)));
    const hn::Repartition<std::uint8_t, Words> asBytes;
    for (int done = 0; done < count; done += block) {
        const auto text =
            hn::LoadDup128(asBytes, reinterpret_cast<const std::uint8_t*>(bytes + done));
        auto* out = reinterpret_cast<std::uint32_t*>(cells + done);
#pragma GCC unroll 16
        for (int word = 0; word < block * wordsPerCell; word += lanes) {
            const WordVector codes = hn::TableLookupBytesOr0(text, hn::Load(words, &picks[word]));
            hn::StoreU(hn::Or(codes, styled), words, out + word);
        }
    }
}

void narrow(const Cell* cells, int count, char* bytes) {
    for (int i = 0; i < count; i += lanes) {
        storeAsAscii(contentsOf(cells + i), bytes + i);
    }
}

void encode(const Cell* cells, int count, EncodedCells& encoded) {
    const auto halfOfWide = [](WordVector contents) HWY_ATTR {
        static_assert(Cell::spacerFlag >> 1 == Cell::wideFlag);
        return hn::And(hn::Or(contents, hn::ShiftRight<1>(contents)), all(Cell::wideFlag));
    };
    std::uint64_t runEnds = 0;
    WordVector seen = hn::Zero(words);
    for (int i = 0; i < count; i += lanes) {
        const WordVector contents = contentsOf(cells + i);
        const WordVector next = contentsOf(cells + i + 1);
        const WordVector changes =
            hn::Or(hn::Or(styleChanges(cells + i), hn::Xor(halfOfWide(contents), halfOfWide(next))),
                   hn::And(hn::Or(contents, next), all(Cell::clusterFlag)));
        std::uint64_t bits = 0;
        hn::StoreMaskBits(words, hn::Ne(changes, hn::Zero(words)),
                          reinterpret_cast<std::uint8_t*>(&bits));
        runEnds |= bits << i;
        seen = hn::Or(seen, hn::IfThenElseZero(hn::FirstN(words, count - i), contents));
        storeAsAscii(contents, &encoded.ascii[i]);
    }
    encoded.runEnds = runEnds;
    encoded.allAscii = hn::AllTrue(words, hn::Lt(seen, all(0x80)));
    for (int i = 0; i < count && !encoded.allAscii; i += lanes) {
        storeAsUtf8(contentsOf(cells + i), &encoded.words[i], &encoded.lengths[i]);
    }
}

#endif

} // namespace glass::grid::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace glass::grid {

decltype(widenAscii) widenAscii = GLASS_BEST_KERNEL(widen);
decltype(narrowCells) narrowCells = GLASS_BEST_KERNEL(narrow);
decltype(encodeCells) encodeCells = GLASS_BEST_KERNEL(encode);

} // namespace glass::grid
#endif
