#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <string_view>

namespace glass::vt {

/// Finds the runs of text in a block of input, with vector instructions.
///
/// One pass marks every byte that is not printable ASCII in a bit set. Finding the end of a run is
/// then a shift and a count of zeros, which costs as little for the short runs between escapes as
/// for long ones.
class TextScanner {
public:
    static constexpr std::size_t largestBlock = 4096;
    /// How many zeros follow the block. They stop any loop, and vectors may be loaded from them.
    static constexpr std::size_t padding = 64;

    /// Returns a copy of the block, which is not empty, followed by the padding.
    std::string_view scan(std::string_view block);

    /// How many printable ASCII bytes follow from `offset`.
    [[nodiscard]] std::size_t runLength(std::size_t offset) const {
        std::size_t word = offset / 64;
        if (const std::uint64_t rest = stops_[word] >> offset % 64; rest != 0) {
            return std::countr_zero(rest);
        }
        while (stops_[++word] == 0) {
        }
        return word * 64 + std::countr_zero(stops_[word]) - offset;
    }

    struct Decoded {
        std::u32string_view codes;
        std::size_t bytes;
    };
    /// Decodes UTF-8 from `offset` on. It stops at or before a control or an ill-formed sequence.
    Decoded decodeText(std::size_t offset);

private:
    alignas(64) std::array<char, largestBlock + padding> block_{};
    std::array<std::uint64_t, largestBlock / 64 + 1> stops_{};
    std::array<char32_t, 512> codes_{};
};

} // namespace glass::vt
