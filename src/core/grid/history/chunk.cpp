#include "grid/history/chunk.hpp"

#include "base/utf8.hpp"
#include "grid/rows/cell_kernels.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <utility>

namespace glass::grid {
namespace {

/// A cell as two machine words. The compiler keeps these in registers, but not the cell's four
/// fields.
using CellWords = std::array<std::uint64_t, 2>;

CellWords runStyleOf(const Cell& cell) {
    const std::uint32_t wide = (cell.content | cell.content >> 1) & Cell::wideFlag;
    auto words = std::bit_cast<CellWords>(cell);
    static_assert(std::endian::native == std::endian::little);
    words[0] ^= cell.content ^ ((cell.content & Cell::clusterFlag) | wide);
    return words;
}

constexpr std::size_t longestRun = 3 * ByteStream::longestVarint;

[[gnu::always_inline]] inline char* putRun(char* out, const Chunk::Run& run,
                                           std::uint32_t lastEnd) {
    out = ByteStream::putVarint(out, run.begin - lastEnd);
    out = ByteStream::putVarint(out, run.end - run.begin);
    return ByteStream::putVarint(out, run.runStyle);
}

} // namespace

Chunk::Chunk() {
    text_.reserve(usualSize + usualSize / 32);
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
           runStyles_.capacity() * sizeof(Cell);
}

std::size_t Chunk::appendLines(std::span<const std::string_view> lines) {
    const std::size_t room =
        std::max(usualSize - std::min(text_.size(), usualSize), lines.front().size());
    char* out = text_.reserve(room + Draft::block);
    const char* const end = out + room;
    char* record = rowStream_.reserve(2 * lines.size());
    std::size_t count = 0;
    for (; count < lines.size() && std::ssize(lines[count]) <= end - out; ++count) {
        const std::string_view line = lines[count];
        Draft::copyBlocks(line, out);
        out += line.size();
        *out++ = '\n';
        record = ByteStream::putShortVarint(
            record, recordHead(static_cast<std::uint32_t>(line.size()), false, false));
    }
    text_.commit(out);
    endRecords(record, count, false);
    return count;
}

[[gnu::noinline]] void Chunk::appendRuns(const Draft& draft, RunStyleCache& cache) {
    const auto start = static_cast<std::uint32_t>(text_.size());
    char* out = runStream_.reserve(draft.runs().size() * longestRun);
    std::uint32_t lastEnd = lastRunEnd_;
    for (const auto& [begin, end, runStyle] : draft.runs()) {
        const Run run{start + begin, start + end,
                      runStyleIndex(std::bit_cast<CellWords>(runStyle), cache)};
        out = putRun(out, run, std::exchange(lastEnd, run.end));
    }
    runStream_.commit(out);
    lastRunEnd_ = lastEnd;
}

[[gnu::noinline]] void Chunk::appendInFull(const Row& row, RunStyleCache& cache) {
    RowRecord record{static_cast<std::uint32_t>(text_.size()), 0, row.wrapped(), row.lineSize(),
                     row.marks()};
    if (const Draft* draft = row.draft()) {
        appendRuns(*draft, cache);
        copyText(draft->text(), record.wrapped);
    } else if (row.isPlain()) {
        // If the row's end is coloured, the empty cells before it must be stored, as they have
        // another colour.
        const int count = row.fill().isPlain() ? row.textEnd() : row.used();
        char* out = text_.reserve(count + kernelSlack);
        narrowCells(row.usedCells().data(), count, out);
        endText(out + count, record.wrapped);
    } else {
        const std::size_t codes = row.used() + row.clusterBytes() / sizeof(char32_t);
        char* out = text_.reserve(codes * base::longestUtf8 + EncodedCells::capacity);
        endText(appendStyled(row, out, cache), record.wrapped);
        if (const std::span<const Strip> strips = row.strips().all(); !strips.empty()) {
            stripLists_.emplace_back(strips.begin(), strips.end());
            record.strips = static_cast<std::uint32_t>(stripLists_.size());
        }
    }
    record.end = static_cast<std::uint32_t>(text_.size()) - (record.wrapped ? 0 : 1);
    if (!row.fill().isPlain()) [[unlikely]] {
        record.fill = runStyleIndex(runStyleOf({0, row.fill()}), cache) + 1;
    }
    appendRecord(record);
}

char* Chunk::appendStyled(const Row& row, char* out, RunStyleCache& cache) {
    std::span<const Cell> cells = row.usedCells();
    while (!cells.empty() && cells.back() == Cell{0, row.fill()}) {
        cells = cells.first(cells.size() - 1);
    }
    while (!cells.empty()) {
        const std::size_t count = std::min<std::size_t>(cells.size(), EncodedCells::capacity);
        out = appendCells(row, cells.first(count), out, cache);
        cells = cells.subspan(count);
    }
    return out;
}

/// Text and runs are made in separate loops, as neither then has a branch that is hard to predict.
char* Chunk::appendCells(const Row& row, std::span<const Cell> cells, char* out,
                         RunStyleCache& cache) {
    const int count = static_cast<int>(cells.size());
    EncodedCells encoded;
    encodeCells(cells.data(), count, encoded);

    const auto start = static_cast<std::uint32_t>(out - text_.view().data());
    std::array<std::uint32_t, EncodedCells::capacity> ends;
    std::uint32_t length = 0;
    const bool allAscii = encoded.allAscii;
    if (allAscii) {
        std::memcpy(out, encoded.ascii.data(), encoded.ascii.size());
        length = count;
    }
    for (int i = 0; !allAscii && i < count; ++i) {
        if (cells[i].isCluster()) [[unlikely]] {
            for (const char32_t code : row.cluster(cells[i])) {
                length = static_cast<std::uint32_t>(base::encodeUtf8(code, out + length) - out);
            }
        } else {
            std::memcpy(out + length, &encoded.words[i], sizeof(std::uint32_t));
            length += encoded.lengths[i];
        }
        ends[i] = length;
    }

    const std::uint64_t last = std::uint64_t{1} << (count - 1);
    std::uint32_t begin = start;
    for (std::uint64_t rest = (encoded.runEnds & (last - 1)) | last; rest != 0; rest &= rest - 1) {
        const int i = std::countr_zero(rest);
        const std::uint32_t end = start + (allAscii ? i + 1 : ends[i]);
        if (const CellWords runStyle = runStyleOf(cells[i]);
            (runStyle[0] | runStyle[1]) != 0 && end != begin) {
            appendRun({begin, end, runStyleIndex(runStyle, cache)});
        }
        begin = end;
    }
    return out + length;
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
            appendRun({run.begin, std::min(run.end, end), run.runStyle});
        }
    }
}

void Chunk::shrinkToFit(Slabs* slabs) {
    if (auto place = slabs != nullptr ? slabs->take(text_.size()) : nullptr) {
        text_.moveTo(std::move(place));
    } else if (text_.capacity() > text_.size() + text_.size() / 16) {
        text_.shrinkToFit();
    }
    rowStream_.shrinkToFit();
    runStream_.shrinkToFit();
    runStyles_.shrink_to_fit();
}

[[gnu::always_inline]] inline void Chunk::appendRecord(const RowRecord& record) {
    const std::uint32_t sizeAndMarks = static_cast<std::uint32_t>(record.size) | record.marks << 2;
    const bool details = (sizeAndMarks | record.fill | record.strips) != 0;
    char* out = rowStream_.reserve(4 * ByteStream::longestVarint);
    out =
        ByteStream::putVarint(out, recordHead(record.end - record.begin, record.wrapped, details));
    if (details) [[unlikely]] {
        out = ByteStream::putVarint(out, sizeAndMarks);
        out = ByteStream::putVarint(out, record.fill);
        out = ByteStream::putVarint(out, record.strips);
    }
    endRecords(out, 1, record.wrapped);
}

inline void Chunk::appendRun(const Run& run) {
    runStream_.commit(
        putRun(runStream_.reserve(longestRun), run, std::exchange(lastRunEnd_, run.end)));
}

[[gnu::noinline]] void Chunk::addRunStyle(RunStyle runStyle) {
    runStyles_.push_back(runStyle);
}

[[gnu::always_inline]] inline std::uint32_t Chunk::runStyleIndex(CellWords runStyle,
                                                                 RunStyleCache& cache) {
    constexpr std::uint64_t mix = 0x9e3779b97f4a7c15;
    std::uint32_t& index = cache[((std::rotl(runStyle[0], 13) ^ runStyle[1]) * mix) >> 56];
    const auto differs = [runStyle](const Cell& known) {
        const auto words = std::bit_cast<CellWords>(known);
        return ((words[0] ^ runStyle[0]) | (words[1] ^ runStyle[1])) != 0;
    };
    if (index >= runStyles_.size() || differs(runStyles_[index])) [[unlikely]] {
        index = static_cast<std::uint32_t>(runStyles_.size());
        addRunStyle(std::bit_cast<Cell>(runStyle));
    }
    return index;
}

} // namespace glass::grid
