#pragma once

#include "grid/rows/run_style.hpp"
#include "grid/rows/style.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <span>
#include <string_view>
#include <utility>

namespace glass::grid {

/// A row's text in the form in which it arrived: UTF-8, and a list of the runs that have a style.
///
/// The history keeps text in that form too. In a flood of output, most rows reach the history
/// before anything reads them, and so are never converted to cells.
class Draft {
public:
    /// Text is copied in blocks of this size, so that many bytes after it must be readable.
    static constexpr std::size_t block = 32;

    /// Most rows fit in one block of this size, so copying a whole row has no branch to mispredict.
    static constexpr std::size_t largeBlock = 128;

    struct Run {
        std::uint16_t begin;
        std::uint16_t end;
        RunStyle runStyle;
    };

    Draft() = default;
    /// Rows are copied for each frame, so copying and assignment copy only the bytes in use.
    Draft(const Draft& other) noexcept { *this = other; }
    Draft& operator=(const Draft& other) noexcept {
        if (this != &other) {
            size_ = other.size_;
            runCount_ = other.runCount_;
            std::ranges::copy(other.text(), text_.begin());
            std::ranges::copy(other.runs(), runs_.begin());
        }
        return *this;
    }

    /// The bytes after the text are readable, up to a multiple of largeBlock.
    [[nodiscard]] std::string_view text() const { return {text_.data(), size_}; }
    [[nodiscard]] std::span<const Run> runs() const { return {runs_.data(), runCount_}; }

    void clear() { size_ = runCount_ = 0; }

    /// Returns false, having done nothing, if there is no room.
    [[gnu::always_inline]] bool append(std::string_view bytes, std::uint32_t kind,
                                       const Style& style) {
        const std::size_t end = size_ + bytes.size();
        if (end > mostBytes) [[unlikely]] {
            return false;
        }
        if ((kind != 0 || !style.isPlain()) && !bytes.empty()) {
            if (runCount_ == runs_.size()) [[unlikely]] {
                return false;
            }
            runs_[runCount_++] = {
                static_cast<std::uint16_t>(size_), static_cast<std::uint16_t>(end), {kind, style}};
        }
        copyBlocks(bytes, text_.data() + size_);
        size_ = static_cast<std::uint32_t>(end);
        return true;
    }

    /// Returns the text and run style of the last cell. The draft must not be empty.
    [[nodiscard]] std::pair<std::string_view, RunStyle> last() const;
    void dropLast();

    template <std::size_t step = block>
    [[gnu::always_inline]] static void copyBlocks(std::string_view from, char* to) {
        std::size_t done = 0;
        do {
            std::memcpy(to + done, from.data() + done, step);
        } while ((done += step) < from.size());
    }

private:
    static constexpr std::size_t mostBytes = 480;

    static_assert((mostBytes + block) % largeBlock == 0);

    std::uint32_t size_ = 0;
    std::uint32_t runCount_ = 0;
    std::array<char, mostBytes + block> text_;
    std::array<Run, 24> runs_;
};

} // namespace glass::grid
