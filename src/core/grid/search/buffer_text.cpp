#include "grid/search/buffer_text.hpp"

#include <algorithm>
#include <cstdint>
#include <ranges>
#include <utility>

namespace glass::grid {

TextOffset BufferText::update() {
    screen_ = Chunk();
    Chunk::RunStyleCache runStyles{};
    for (int index = 0; index < buffer_.size().rows; ++index) {
        screen_.append(buffer_.screen().row(index), runStyles);
    }
    screenReader_.emplace(screen_);

    const History& history = buffer_.history();
    const std::size_t index = passages() - 1;
    const std::string before = std::exchange(last_, std::string(history.chunk(index).text()));
    const bool moved =
        std::exchange(lastBegin_, history.offsetOf(index)) != history.offsetOf(index);
    screenBegin_ = lastBegin_ + std::ssize(last_);
    last_ += screen_.text();
    if (moved) {
        return lastBegin_;
    }
    if (last_ == before) {
        return lastBegin_ + std::ssize(last_);
    }
    const std::string_view same(last_.begin(), std::ranges::mismatch(last_, before).in1);
    return lastBegin_ + static_cast<TextOffset>(same.rfind('\n') + 1);
}

BufferText::Passage BufferText::passage(std::size_t index) const {
    const History& history = buffer_.history();
    return {history.offsetOf(index), index + 1 == passages() ? last_ : history.chunk(index).text()};
}

std::size_t BufferText::passageAt(TextOffset offset) const {
    const auto later = std::views::iota(1, static_cast<int>(passages()));
    return std::ranges::partition_point(
               later, [&](int index) { return buffer_.history().offsetOf(index) <= offset; }) -
           later.begin();
}

TextOffset BufferText::offsetOf(RowNumber row) const {
    if (row >= buffer_.endRow()) {
        return lastBegin_ + std::ssize(last_);
    }
    if (row >= buffer_.screenTop()) {
        const int index = static_cast<int>(row - buffer_.screenTop());
        return screenBegin_ + screenReader_->placeOf(index, 0).offset;
    }
    const History& history = buffer_.history();
    const std::optional<History::Anchor> anchor = history.anchorOf({row, 0});
    return anchor ? history.offsetOf(anchor->chunk) + anchor->place.offset : history.offsetOf(0);
}

Point BufferText::pointOf(TextOffset offset) const {
    if (offset >= screenBegin_) {
        const auto [row, column] =
            screenReader_->positionOf({static_cast<std::uint32_t>(offset - screenBegin_), 0});
        return {buffer_.screenTop() + row, column};
    }
    const std::size_t index = passageAt(offset);
    return buffer_.history().pointOf(
        {index, {static_cast<std::uint32_t>(offset - passage(index).begin), 0}});
}

} // namespace glass::grid
