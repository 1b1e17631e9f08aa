#include "tmux/name_filter.hpp"

#include <algorithm>
#include <cstddef>

namespace glass::tmux {

std::string NameFilter::filter(std::string_view bytes) {
    std::string kept;
    kept.reserve(bytes.size());
    while (!bytes.empty()) {
        if (state_ == State::escape) {
            state_ = bytes.front() == 'k' ? State::name : State::text;
            kept += state_ == State::text ? "\033" : "";
            continue;
        }
        // As in tmux, a name ends at CAN, SUB or any ESC. What is left of an ST does nothing.
        const std::size_t end = std::min(
            state_ == State::text ? bytes.find('\033') : bytes.find_first_of("\033\030\032"),
            bytes.size());
        kept += bytes.substr(0, state_ == State::text ? end : 0);
        if (end == bytes.size()) {
            break;
        }
        state_ = bytes[end] == '\033' ? State::escape : State::text;
        bytes.remove_prefix(end + 1);
    }
    return kept;
}

} // namespace glass::tmux
