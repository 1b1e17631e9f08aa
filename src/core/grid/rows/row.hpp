#pragma once

#include "grid/rows/cell.hpp"
#include "grid/rows/cell_kernels.hpp"
#include "grid/rows/cell_stamp.hpp"
#include "grid/rows/draft.hpp"
#include "grid/rows/row_digest.hpp"
#include "grid/rows/strips.hpp"
#include "grid/rows/style.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::grid {

enum class LineSize : std::uint8_t { single, doubleWidth, doubleTop, doubleBottom };

/// Bits that say what begins in a row, as the shell has marked it with OSC 133.
enum RowMark : std::uint8_t { promptMark = 1, outputMark = 2 };

/// One row of cells, complete in itself: it can be copied and compared.
///
/// Only the first used() cells are stored. The rest are empty and have the style fill(), so
/// clearing a row takes the same time at any width. No operation leaves half a wide character.
///
/// A row may start as a Draft, and stays one while text is only added at its end. Any other access
/// to its cells first converts the draft to cells.
class Row {
public:
    /// The most code points that one cell holds.
    static constexpr std::size_t longestCluster = 32;

    explicit Row(int columns = 0) : cells_(columns + kernelSlack), columns_(columns) {}

    [[nodiscard]] int columns() const { return columns_; }
    [[nodiscard]] int used() const { return used_; }
    [[nodiscard]] std::span<const Cell> usedCells() const {
        return {cells(), static_cast<std::size_t>(used_)};
    }
    [[nodiscard]] const Style& fill() const { return fill_; }
    [[nodiscard]] Cell at(int column) const {
        return column < used_ ? cells()[column] : Cell{0, fill_};
    }
    /// The column after the last one that was written to.
    [[nodiscard]] int textEnd() const {
        int end = used_;
        while (end > 0 && !drafting_ && cells_[end - 1].isEmpty()) {
            --end;
        }
        return end;
    }

    /// The code points of one of this row's cells for which isCluster() holds.
    [[nodiscard]] std::u32string_view cluster(const Cell& cell) const;
    /// The memory that the row's clusters take.
    [[nodiscard]] std::size_t clusterBytes() const { return clusters_.size() * sizeof(char32_t); }
    /// A cell's code points: none for an empty cell or a spacer.
    [[nodiscard]] std::u32string codesAt(int column) const;
    struct Character {
        int column;
        int width;
        Style style;
        /// None if the cell is empty.
        std::u32string codes;
        bool operator==(const Character&) const = default;
    };
    /// Returns the character that covers a column.
    [[nodiscard]] Character characterAt(int column) const;
    /// Appends the columns in [from, to) as UTF-8, with a space for each empty cell.
    void appendText(std::string& text, int from, int to) const;

    /// Whether all stored cells are known to be unstyled ASCII, which the history can copy in bulk.
    [[nodiscard]] bool isPlain() const { return plain_ && (!drafting_ || draft_.runs().empty()); }

    /// Returns the same object, in this row and in its copies, until the cells, the size or the
    /// pictures change. So two rows that share a digest need no comparing.
    [[nodiscard]] const RowDigest& digest() const {
        if (std::exchange(edited_, false) || !digest_) {
            settle();
            digest_ = std::make_shared<const RowDigest>(digestRow(*this));
        }
        return *digest_;
    }

    /// Returns null once the row has been converted to cells.
    [[nodiscard]] const Draft* draft() const { return drafting_ ? &draft_ : nullptr; }

    /// Whether the text goes on in the next row.
    [[nodiscard]] bool wrapped() const { return wrapped_; }
    void setWrapped(bool wrapped) { wrapped_ = wrapped; }

    [[nodiscard]] LineSize lineSize() const { return lineSize_; }
    void setLineSize(LineSize size) {
        lineSize_ = size;
        edited_ = true;
    }

    [[nodiscard]] std::uint8_t marks() const { return marks_; }
    void addMarks(std::uint8_t marks) { marks_ |= marks; }

    /// Whether the row has a line size, marks or a styled end, which the history must store too.
    [[nodiscard]] bool hasDetails() const {
        return lineSize_ != LineSize::single || marks_ != 0 || !fill_.isPlain();
    }

    /// The pictures in the row. Those that do not float are overwritten, erased and moved with
    /// their cells.
    [[nodiscard]] const Strips& strips() const { return strips_; }
    void addStrip(const Strip& strip);
    template <class Condition>
    void removeStripsIf(Condition condition) {
        strips_.removeIf(condition);
        edited_ = true;
    }
    /// Replaces the floating strips in [from, to) with those of another row, or with none.
    void copyFloatingStrips(const Row* source, int from, int to);
    /// Whether it has neither text nor pictures.
    [[nodiscard]] bool isBlank() const { return textEnd() == 0 && strips_.empty(); }

    /// Writes printable ASCII, which must fit in the row.
    [[gnu::always_inline]] void writeAscii(int column, std::string_view text, const Style& style) {
        storeAscii(text, style, open(column, column + static_cast<int>(text.size())));
    }

    /// The same, but faster. Draft::block bytes after the text must be readable.
    [[gnu::always_inline]] void writePaddedAscii(int column, std::string_view text,
                                                 const Style& style) {
        constexpr std::size_t fewCells = 6;
        if (drafting_ && column == used_ && appendAsciiToDraft(text, style)) {
            return;
        }
        if (text.size() <= fewCells) {
            writeAscii(column, text, style);
        } else {
            writeLongAscii(column, text, style);
        }
    }

    /// Adds text to a draft, or returns false. `kind` has the flags of its run style. Draft::block
    /// bytes after it must be readable.
    bool appendToDraft(std::string_view utf8, int width, std::uint32_t kind, const Style& style) {
        if (!drafting_ || !draft_.append(utf8, kind, style)) {
            return false;
        }
        used_ += width;
        plain_ = false;
        return true;
    }

    /// Like appendToDraft(), for printable ASCII in a row that is known to be a draft.
    [[gnu::always_inline]] bool appendAsciiToDraft(std::string_view text, const Style& style) {
        if (!draft_.append(text, 0, style)) [[unlikely]] {
            return false;
        }
        used_ += static_cast<int>(text.size());
        return true;
    }

    /// Writes codes until one has no width or would reach `limit`, and moves `column` past them.
    /// Returns how many it wrote.
    template <class WidthOf>
    std::size_t writeCodes(int& column, std::u32string_view codes, int limit, const Style& style,
                           WidthOf widthOf) {
        std::size_t count = 0;
        int end = column;
        for (; count < codes.size(); ++count) {
            const int width = widthOf(codes[count]);
            if (width == 0 || end + width > limit) {
                break;
            }
            end += width;
        }
        if (count == 0) {
            return 0;
        }
        const bool allNarrow = std::cmp_equal(end - column, count);
        Cell* cell = open(std::exchange(column, end), end);
        plain_ = false;
        const CellStamp stamp(style);
        for (const char32_t code : codes.substr(0, count)) {
            if (allNarrow) {
                stamp.put(cell++, code);
                continue;
            }
            // The spacer is always written, to save a branch. A narrow character then overwrites
            // it.
            const int more = widthOf(code) - 1;
            stamp.put(cell + more, Cell::spacerFlag);
            stamp.put(cell, code | more * Cell::wideFlag);
            cell += 1 + more;
        }
        return count;
    }

    [[gnu::always_inline]] void write(int column, char32_t code, int width, const Style& style) {
        Cell* cell = open(column, column + width);
        plain_ = false;
        const CellStamp stamp(style);
        stamp.put(cell, width == 2 ? code | Cell::wideFlag : code);
        if (width == 2) {
            stamp.put(cell + 1, Cell::spacerFlag);
        }
    }
    void writeCluster(int column, std::u32string_view codes, int width, const Style& style);
    void setStyle(int column, const Style& style);

    /// Resets the row to its initial state.
    void clear(const Style& fill) {
        used_ = 0;
        fill_ = fill;
        drafting_ = false;
        edited_ = true;
        plain_ = true;
        wrapped_ = false;
        lineSize_ = LineSize::single;
        marks_ = 0;
        if (!clusters_.empty()) {
            clusters_.clear();
        }
        strips_.clear();
    }
    /// Like clear(), but makes the row a draft. That suits a row that will be written once and
    /// scroll away.
    void clearToDraft(const Style& fill) {
        clear(fill);
        draft_.clear();
        drafting_ = true;
    }
    /// Like clear(), but keeps the floating strips.
    void clearText(const Style& fill) {
        if (strips_.empty()) [[likely]] {
            clear(fill);
        } else {
            clearAroundFloatingStrips(fill);
        }
    }
    /// Empties the columns in [from, to).
    void erase(int from, int to, const Style& style);
    /// Moves the cells in [from, to) right by `count`, or left if it is negative. Cells that leave
    /// the range are lost.
    void shift(int from, int to, int count, const Style& blank);
    /// Copies the columns in [from, to) of another row to `column`.
    void copyFrom(const Row& source, int from, int to, int column);
    /// Cuts the row short or extends it.
    void resize(int columns);

private:
    [[nodiscard]] Cell* cells() const {
        settle();
        return cells_.data();
    }
    void settle() const {
        if (drafting_) [[unlikely]] {
            makeCells();
        }
    }
    void beginEdit() {
        settle();
        edited_ = true;
    }
    [[gnu::always_inline]] void storeAscii(std::string_view text, const Style& style, Cell* cell) {
        const CellStamp stamp(style);
        plain_ &= style.isPlain();
        for (const char c : text) {
            stamp.put(cell++, static_cast<unsigned char>(c));
        }
    }
    void makeCells() const;
    void clearAroundFloatingStrips(const Style& fill);
    void writeLongAscii(int column, std::string_view text, const Style& style);
    bool draftCluster(int column, std::u32string_view codes, int width, const Style& style);

    /// Makes [from, to) ready to be overwritten, and returns its first cell.
    [[gnu::always_inline]] Cell* open(int from, int to) {
        beginEdit();
        // A cell past used() may be a stale spacer. That is harmless, as it only selects the slower
        // path.
        if (from > used_ || !strips_.empty() ||
            (from < used_ && (cells_[from].isSpacer() || cells_[to].isSpacer()))) {
            openInside(from, to);
        }
        used_ = std::max(used_, to);
        return cells_.data() + from;
    }
    void openInside(int from, int to);
    void addStrips(const std::vector<Strip>& strips);
    void extendTo(int column);
    void breakWideAt(int column);
    std::uint32_t storeCluster(std::u32string_view codes);
    void dropUnusedClusters();

    /// There are kernelSlack extra cells at the end. The cells past used() have arbitrary contents.
    mutable std::vector<Cell> cells_;
    int columns_;
    int used_ = 0;
    Style fill_;
    mutable bool drafting_ = false;
    /// Whether `digest_` is out of date. For a draft it always is.
    mutable bool edited_ = true;
    /// A draft is plain only if this is set and it has no styled runs.
    mutable bool plain_ = true;
    bool wrapped_ = false;
    LineSize lineSize_ = LineSize::single;
    std::uint8_t marks_ = 0;
    /// Each cluster as its length followed by its code points.
    mutable std::u32string clusters_;
    /// A row with strips is not plain, and the cells under those that do not float count as used,
    /// so that the fast paths of writing and of the history never meet one.
    Strips strips_;
    mutable std::shared_ptr<const RowDigest> digest_;
    mutable Draft draft_;
};

} // namespace glass::grid
