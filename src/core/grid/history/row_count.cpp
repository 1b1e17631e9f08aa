#include "grid/history/row_count.hpp"

#include "base/utf8.hpp"
#include "grid/rows/row.hpp"

#include <algorithm>
#include <cstdint>
#include <vector>

namespace glass::grid {

RowCounter::Text RowCounter::classify(const Chunk& chunk) {
    if (base::isAscii(chunk.text())) {
        return Text::ascii;
    }
    const auto isNarrow = [&](const Chunk::Run& run) {
        return chunk.runStyle(run.runStyle).isEmpty();
    };
    return std::ranges::all_of(chunk.runs(), isNarrow) ? Text::narrow : Text::mixed;
}

std::optional<int> RowCounter::count(const Chunk& chunk, int columns) {
    if (chunk.hasStrips()) {
        return std::nullopt;
    }
    const std::vector<Chunk::RowRecord> records = chunk.rowRecords();
    int rows = 0;
    std::uint32_t begin = 0;
    for (const Chunk::RowRecord& record : records) {
        if (record.size != LineSize::single) {
            return std::nullopt;
        }
        if (record.wrapped && &record != &records.back()) {
            continue;
        }
        int length = static_cast<int>(record.end - begin);
        if (text_ != Text::ascii && length > columns) {
            text_ = text_ == Text::unknown ? classify(chunk) : text_;
            if (text_ == Text::mixed) {
                return std::nullopt;
            }
            length = static_cast<int>(
                std::ranges::count_if(chunk.text().substr(begin, length),
                                      [](char byte) { return (byte & 0xc0) != 0x80; }));
        }
        rows += std::max(length - 1, 0) / columns + 1;
        begin = record.end + 1;
    }
    return rows;
}

} // namespace glass::grid
