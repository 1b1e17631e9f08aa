#include "grid/chunk.hpp"

#include "base/utf8.hpp"
#include "grid/cell_kernels.hpp"

#include <bit>

namespace glass::grid {
namespace {

// A row's record is its length with these two flags below it. Details follow only if flagged.
constexpr std::uint32_t recordWrapped = 1;
constexpr std::uint32_t recordHasDetails = 2;

Cell lookOf(const Cell& cell) {
    return {cell.content & ~Cell::codeMask, cell.style};
}

} // namespace

Chunk::Chunk() {
    text_.reserve(usualSize + usualSize / 8);
}

std::vector<Chunk::RowRecord> Chunk::rowRecords() const {
    std::vector<RowRecord> records(rowCount_);
    std::string_view in = rowStream_.view();
    std::uint32_t offset = 0;
    for (RowRecord& record : records) {
        const std::uint32_t head = ByteStream::takeVarint(in);
        record = {offset, offset + (head >> 2), (head & recordWrapped) != 0};
        if ((head & recordHasDetails) != 0) {
            const std::uint32_t details = ByteStream::takeVarint(in);
            record.size = static_cast<LineSize>(details & 3);
            record.marks = static_cast<std::uint8_t>(details >> 2);
            record.fill = ByteStream::takeVarint(in);
            record.strips = ByteStream::takeVarint(in);
        }
        offset = record.end + (record.wrapped ? 0 : 1);
    }
    return records;
}

std::vector<Chunk::Run> Chunk::runs() const {
    std::vector<Run> list;
    std::uint32_t offset = 0;
    for (std::string_view in = runStream_.view(); !in.empty();) {
        const std::uint32_t begin = offset + ByteStream::takeVarint(in);
        offset = begin + ByteStream::takeVarint(in);
        list.push_back({begin, offset, ByteStream::takeVarint(in)});
    }
    return list;
}

std::size_t Chunk::bytesHeld() const {
    return sizeof(Chunk) + text_.capacity() + rowStream_.capacity() + runStream_.capacity() +
           looks_.capacity() * sizeof(Cell);
}

void Chunk::append(const Row& row, LookCache& cache) {
    RowRecord record{static_cast<std::uint32_t>(text_.size()), 0, row.wrapped(), row.lineSize(),
                     row.marks()};
    char* out = nullptr;
    if (row.isPlain()) [[likely]] {
        const int count = row.textEnd();
        out = text_.reserve(count + kernelSlack);
        narrowCells(row.usedCells().data(), count, out);
        out += count;
    } else {
        const std::size_t codes = row.used() + row.clusterBytes() / sizeof(char32_t);
        out = appendStyled(row, text_.reserve(codes * base::longestUtf8 + 1), cache);
        if (const std::span<const Strip> strips = row.strips().all(); !strips.empty()) {
            stripLists_.emplace_back(strips.begin(), strips.end());
            record.strips = static_cast<std::uint32_t>(stripLists_.size());
        }
    }
    text_.commit(out);
    record.end = static_cast<std::uint32_t>(text_.size());
    *out = '\n';
    text_.commit(out + (record.wrapped ? 0 : 1));
    if (!row.fill().isPlain()) [[unlikely]] {
        record.fill = lookIndex({0, row.fill()}, cache) + 1;
    }
    appendRecord(record);
}

char* Chunk::appendStyled(const Row& row, char* out, LookCache& cache) {
    const Cell* cell = row.usedCells().data();
    const Cell* end = cell + row.used();
    while (end != cell && end[-1] == Cell{0, row.fill()}) {
        --end;
    }
    const char* start = text_.view().data();
    while (cell < end) {
        const Cell look = lookOf(*cell);
        const auto begin = static_cast<std::uint32_t>(out - start);
        const int step = look.isWide() ? 2 : 1;
        if (look.isCluster()) [[unlikely]] {
            for (const char32_t code : row.cluster(*cell)) {
                out = base::encodeUtf8(code, out);
            }
            cell += step;
        } else {
            do {
                out = base::encodeUtf8(std::max(cell->code(), U' '), out);
                cell += step;
            } while (cell < end && lookOf(*cell) == look);
        }
        if (look != Cell{}) {
            appendRun({begin, static_cast<std::uint32_t>(out - start), lookIndex(look, cache)});
        }
    }
    return out;
}

void Chunk::setRows(const std::vector<RowRecord>& records) {
    rowStream_.truncate(0);
    rowCount_ = 0;
    for (const RowRecord& record : records) {
        appendRecord(record);
    }
}

void Chunk::keepFirstRows(int count) {
    std::vector<RowRecord> records = rowRecords();
    const std::uint32_t end = records[count].begin;
    records.resize(count);
    setRows(records);
    text_.truncate(end);
    const auto last = std::ranges::max_element(records, {}, &RowRecord::strips);
    stripLists_.resize(last == records.end() ? 0 : last->strips);

    const std::vector<Run> all = runs();
    runStream_.truncate(0);
    lastRunEnd_ = 0;
    for (const Run& run : all) {
        if (run.begin < end) {
            appendRun({run.begin, std::min(run.end, end), run.look});
        }
    }
}

void Chunk::shrinkToFit() {
    text_.shrinkToFit();
    rowStream_.shrinkToFit();
    runStream_.shrinkToFit();
    looks_.shrink_to_fit();
}

void Chunk::appendRecord(const RowRecord& record) {
    const std::uint32_t sizeAndMarks = static_cast<std::uint32_t>(record.size) | record.marks << 2;
    const bool details = (sizeAndMarks | record.fill | record.strips) != 0;
    char* out = rowStream_.reserve(4 * ByteStream::longestVarint);
    out = ByteStream::putVarint(out, (record.end - record.begin) << 2 |
                                         (record.wrapped ? recordWrapped : 0) |
                                         (details ? recordHasDetails : 0));
    if (details) [[unlikely]] {
        out = ByteStream::putVarint(out, sizeAndMarks);
        out = ByteStream::putVarint(out, record.fill);
        out = ByteStream::putVarint(out, record.strips);
    }
    rowStream_.commit(out);
    ++rowCount_;
    lastWrapped_ = record.wrapped;
}

void Chunk::appendRun(const Run& run) {
    char* out = runStream_.reserve(3 * ByteStream::longestVarint);
    out = ByteStream::putVarint(out, run.begin - lastRunEnd_);
    out = ByteStream::putVarint(out, run.end - run.begin);
    runStream_.commit(ByteStream::putVarint(out, run.look));
    lastRunEnd_ = run.end;
}

std::uint32_t Chunk::lookIndex(const Cell& look, LookCache& cache) {
    const auto words = std::bit_cast<std::array<std::uint64_t, 2>>(look);
    constexpr std::uint64_t mix = 0x9e3779b97f4a7c15;
    std::uint32_t& index = cache[((std::rotl(words[0], 13) ^ words[1]) * mix) >> 56];
    if (index >= looks_.size() || looks_[index] != look) {
        index = static_cast<std::uint32_t>(looks_.size());
        looks_.push_back(look);
    }
    return index;
}

} // namespace glass::grid
