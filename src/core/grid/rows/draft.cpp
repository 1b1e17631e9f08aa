#include "grid/rows/draft.hpp"

namespace glass::grid {

std::pair<std::string_view, RunStyle> Draft::last() const {
    const bool styled = runCount_ > 0 && runs().back().end == size_;
    const RunStyle runStyle = styled ? runs().back().runStyle : RunStyle{};
    std::size_t begin = runStyle.isCluster() ? runs().back().begin : size_ - 1;
    while ((text_[begin] & 0xc0) == 0x80) {
        --begin;
    }
    return {text().substr(begin), runStyle};
}

void Draft::dropLast() {
    size_ -= static_cast<std::uint32_t>(last().first.size());
    if (runCount_ > 0 && runs().back().end > size_) {
        runs_[runCount_ - 1].end = static_cast<std::uint16_t>(size_);
        runCount_ -= runs().back().begin == size_ ? 1 : 0;
    }
}

} // namespace glass::grid
