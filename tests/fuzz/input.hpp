#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string_view>
#include <vector>

namespace glass::fuzz {

/// Numbers for a target's settings, read from the end of its input backwards, so that a seed can
/// be plain text of the language. When they run out, each choice is the first.
class Choices {
public:
    explicit Choices(std::string_view bytes) : rest_(bytes) {}

    /// From 0 to under `count`, which is at most 256.
    int below(int count) {
        if (rest_.empty()) {
            return 0;
        }
        const auto byte = static_cast<std::uint8_t>(rest_.back());
        rest_.remove_suffix(1);
        return byte % count;
    }
    bool flag() { return below(2) != 0; }
    template <typename T>
    T among(std::initializer_list<T> values) {
        return values.begin()[below(static_cast<int>(values.size()))];
    }

private:
    std::string_view rest_;
};

/// The bytes as reads of up to `longest`. Each has memory of its own, so that looking past its end
/// is caught.
std::vector<std::vector<char>> asReads(std::string_view bytes, std::size_t longest);

inline std::string_view textOf(const std::vector<char>& read) {
    return {read.data(), read.size()};
}

/// Ends the program unless it holds, so that the fuzzer keeps the input.
void require(bool holds, std::string_view invariant);

} // namespace glass::fuzz
