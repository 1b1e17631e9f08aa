#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <string_view>

namespace glass::vt {

/// Finds the runs of printable ASCII in a block of input.
///
/// One vector pass marks every other byte in a bit set. Finding the end of a run is then a shift
/// and a count of zeros, which costs the same for the short runs between escapes as for long ones.
class TextScanner {
public:
    static constexpr std::size_t largestBlock = 4096;

    void scan(std::string_view block);

    /// How many printable bytes follow from `offset`.
    [[nodiscard]] std::size_t runLength(std::size_t offset) const {
        std::size_t word = offset / 64;
        if (const std::uint64_t rest = stops_[word] >> offset % 64; rest != 0) {
            return std::countr_zero(rest);
        }
        while (stops_[++word] == 0) {
        }
        return word * 64 + std::countr_zero(stops_[word]) - offset;
    }

private:
    /// The end of the block is marked too.
    std::array<std::uint64_t, largestBlock / 64 + 1> stops_{};
};

} // namespace glass::vt
