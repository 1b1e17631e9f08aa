#include "grid/history/chunk_reader.hpp"

#include "base/utf8.hpp"
#include "grid/rows/cell.hpp"
#include "grid/rows/row.hpp"
#include "grid/rows/run_style.hpp"
#include "grid/rows/strips.hpp"
#include "grid/rows/style.hpp"

#include <algorithm>
#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::grid {

/// Calls visit(offset, bytes, width, runStyle) for the text in [begin, end).
template <class Visit>
void ChunkReader::forEachCell(std::uint32_t begin, std::uint32_t end, Visit visit) const {
    const std::string_view text = chunk_->text();
    auto run = std::ranges::upper_bound(runs_, begin, {}, &Chunk::Run::end);
    for (std::uint32_t offset = begin; offset < end;) {
        const bool styled = run != runs_.end() && run->begin <= offset;
        const RunStyle runStyle = styled ? chunk_->runStyle(run->runStyle) : RunStyle{};
        const base::DecodedUtf8 first = base::decodeUtf8(text.substr(offset));
        const std::uint32_t length = runStyle.isCluster() ? run->end - offset : first.length;
        visit(offset, text.substr(offset, length), widthIn(runStyle, first.code), runStyle);
        offset += length;
        if (styled && offset == run->end) {
            ++run;
        }
    }
}

void ChunkReader::read(int index, Row& row) const {
    const Chunk::RowRecord& record = records_[index];
    row.clear(record.fill == 0 ? Style{} : chunk_->runStyle(record.fill - 1).style);
    row.setWrapped(record.wrapped);
    row.setLineSize(record.size);
    row.addMarks(record.marks);
    int column = 0;
    forEachCell(record.begin, record.end,
                [&](std::uint32_t, std::string_view bytes, int width, const Cell& runStyle) {
                    const int at = std::exchange(column, column + width);
                    if (column > row.columns()) {
                        return;
                    }
                    if (runStyle.isCluster()) {
                        row.writeCluster(at, base::fromUtf8(bytes), width, runStyle.style);
                    } else {
                        row.write(at, base::decodeUtf8(bytes).code, width, runStyle.style);
                    }
                });
    for (const Strip& strip : chunk_->strips(record)) {
        row.addStrip(strip);
    }
}

ChunkReader::Place ChunkReader::placeOf(int index, int column) const {
    const Chunk::RowRecord& record = records_[index];
    Place place{record.begin, column};
    forEachCell(record.begin, record.end,
                [&](std::uint32_t offset, std::string_view bytes, int width, const Cell&) {
                    if (place.beyond >= width) {
                        place = {offset + static_cast<std::uint32_t>(bytes.size()),
                                 place.beyond - width};
                    } else {
                        place.beyond = 0;
                    }
                });
    if (record.wrapped) {
        place.beyond = 0;
    }
    return place;
}

std::pair<int, int> ChunkReader::positionOf(Place place) const {
    const auto record =
        std::ranges::upper_bound(records_, place.offset, {}, &Chunk::RowRecord::begin) - 1;
    int column = place.beyond;
    forEachCell(record->begin, std::min(place.offset, record->end),
                [&](std::uint32_t, std::string_view, int width, const Cell&) { column += width; });
    return {static_cast<int>(record - records_.begin()), column};
}

std::vector<Chunk::RowRecord> ChunkReader::wrapTo(int columns) const {
    std::vector<Chunk::RowRecord> wrapped;
    wrapped.reserve(records_.size());
    for (auto next = records_.begin(); next != records_.end();) {
        Chunk::RowRecord line = *next++;
        // Double-size rows and pictures are not rewrapped, since the program that drew them chose
        // their layout.
        while (line.wrapped && line.size == LineSize::single && next != records_.end() &&
               next->size == LineSize::single && next->strips == 0) {
            line.end = next->end;
            line.wrapped = next->wrapped;
            line.marks |= next->marks;
            line.fill = next->fill;
            ++next;
        }
        // A character never takes more columns than it has bytes, so a line with few bytes fits as
        // it is.
        if (line.size == LineSize::single &&
            line.end - line.begin > static_cast<std::uint32_t>(columns)) {
            int column = 0;
            forEachCell(line.begin, line.end,
                        [&](std::uint32_t offset, std::string_view, int width, const Cell&) {
                            if (column + width > columns && column > 0) {
                                wrapped.push_back({line.begin, offset, true, line.size,
                                                   std::exchange(line.marks, 0), 0,
                                                   std::exchange(line.strips, 0)});
                                line.begin = offset;
                                column = 0;
                            }
                            column += width;
                        });
        }
        wrapped.push_back(line);
    }
    return wrapped;
}

} // namespace glass::grid
