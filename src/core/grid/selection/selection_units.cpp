#include "grid/selection/selection_units.hpp"

#include "grid/rows/cell.hpp"
#include "grid/rows/row.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <stdexcept>
#include <vector>

namespace glass::grid {

namespace {

/// A pattern sees about this many cells on each side of the point, because matching takes quadratic
/// time.
constexpr int patternReach = 2000;

/// Steps through the characters of a logical line.
class LineWalker {
public:
    LineWalker(const Buffer& buffer, Point point) : buffer_(buffer) {
        load(point.row);
        column_ = point.column;
        leaveSpacer();
    }
    LineWalker(const LineWalker&) = delete;
    LineWalker& operator=(const LineWalker&) = delete;

    [[nodiscard]] bool onText() const { return column_ < textEnd_; }
    [[nodiscard]] Point begin() const { return {number_, column_}; }
    [[nodiscard]] Point end() const {
        return {number_, column_ + (row_->at(column_).isWide() ? 2 : 1)};
    }
    [[nodiscard]] char32_t code() const {
        const Cell cell = row_->at(column_);
        return cell.isCluster() ? row_->cluster(cell).front() : cell.code();
    }
    void appendTo(std::string& text) const { row_->appendText(text, column_, column_ + 1); }

    /// Both return false at the end of the line, after which the walker is of no more use.
    bool forward() {
        column_ = end().column;
        if (!onText() && row_->wrapped()) {
            load(number_ + 1);
            column_ = 0;
        }
        return onText();
    }
    bool back() {
        if (column_ == 0) {
            load(number_ - 1);
            column_ = row_->wrapped() ? textEnd_ : 0;
        }
        if (column_ == 0) {
            return false;
        }
        --column_;
        leaveSpacer();
        return true;
    }

private:
    void load(RowNumber number) {
        number_ = number;
        row_ = &buffer_.row(number, scratch_);
        textEnd_ = row_->textEnd();
    }
    void leaveSpacer() { column_ -= row_->at(column_).isSpacer() ? 1 : 0; }

    const Buffer& buffer_;
    Row scratch_;
    const Row* row_ = nullptr;
    RowNumber number_ = 0;
    int column_ = 0;
    int textEnd_ = 0;
};

/// The part of a line around a point, as text for a pattern.
struct LineExcerpt {
    struct Character {
        std::size_t offset;
        Range cells;
    };

    std::string text;
    std::vector<Character> characters;
    bool startsLine = false;
    bool endsLine = false;

    LineExcerpt(const Buffer& buffer, Point point) {
        LineWalker backwards(buffer, point);
        Point first = backwards.begin();
        for (int i = 0; i < patternReach && !startsLine; ++i) {
            startsLine = !backwards.back();
            first = startsLine ? first : backwards.begin();
        }
        LineWalker walker(buffer, first);
        for (int i = 0; i < 2 * patternReach && !endsLine; ++i) {
            characters.push_back({text.size(), {walker.begin(), walker.end()}});
            walker.appendTo(text);
            endsLine = !walker.forward();
        }
    }

    /// Returns the index in `characters` of the character that contains this byte offset.
    [[nodiscard]] std::size_t indexOf(std::size_t offset) const {
        return std::ranges::upper_bound(characters, offset, {}, &Character::offset) -
               characters.begin() - 1;
    }
};

} // namespace

Point boundaryAt(const Buffer& buffer, Point point) {
    Row scratch;
    const Row& row = buffer.row(point.row, scratch);
    if (point.column > row.textEnd()) {
        return {point.row + 1, 0};
    }
    return {point.row, point.column - (row.at(point.column).isSpacer() ? 1 : 0)};
}

Range wordAt(const Buffer& buffer, Point point, const CharacterClasses& classes) {
    LineWalker left(buffer, point);
    if (!left.onText()) {
        const Point boundary = boundaryAt(buffer, point);
        if (boundary != point) {
            return {boundary, boundary};
        }
    }
    // Just after the text, the newline counts as one more blank.
    const bool onNewline = !left.onText();
    const int wanted = classes.classOf(left.code());
    Range word{left.begin(), left.end()};
    while (left.back() && classes.classOf(left.code()) == wanted) {
        word.begin = left.begin();
    }
    if (onNewline) {
        return {word.begin, {point.row + 1, 0}};
    }
    LineWalker right(buffer, point);
    while (right.forward() && classes.classOf(right.code()) == wanted) {
        word.end = right.end();
    }
    return word;
}

Range lineAt(const Buffer& buffer, RowNumber row, bool withNewline) {
    Row scratch;
    RowNumber first = row;
    while (buffer.row(first - 1, scratch).wrapped()) {
        --first;
    }
    RowNumber last = row;
    while (last + 1 < buffer.endRow() && buffer.row(last, scratch).wrapped()) {
        ++last;
    }
    return {{first, 0},
            withNewline ? Point{last + 1, 0} : Point{last, buffer.row(last, scratch).textEnd()}};
}

Range groupAt(const Buffer& buffer, RowNumber row, RowNumber pageTop) {
    Row scratch;
    const auto belongs = [&](RowNumber number) {
        return number >= pageTop && number < pageTop + buffer.size().rows &&
               buffer.row(number, scratch).textEnd() > 0;
    };
    Range group{{row, 0}, {row, 0}};
    while (belongs(group.end.row)) {
        ++group.end.row;
    }
    while (!group.empty() && belongs(group.begin.row - 1)) {
        --group.begin.row;
    }
    return group;
}

Range withoutBlankRowsAtEnd(const Buffer& buffer, Range range) {
    Row scratch;
    while (range.end.column == 0 && range.end.row > range.begin.row &&
           buffer.row(range.end.row - 1, scratch).textEnd() == 0) {
        --range.end.row;
    }
    return range;
}

SelectionPattern::SelectionPattern(const std::string& expression) {
    auto compiled = std::make_unique<regex_t>();
    if (const int error = ::regcomp(compiled.get(), expression.c_str(), REG_EXTENDED); error != 0) {
        std::array<char, 128> reason{};
        ::regerror(error, compiled.get(), reason.data(), reason.size());
        throw std::invalid_argument(reason.data());
    }
    compiled_.reset(compiled.release(), [](regex_t* regex) {
        ::regfree(regex);
        delete regex;
    });
}

Range SelectionPattern::matchAt(const Buffer& buffer, Point point) const {
    const Point boundary = boundaryAt(buffer, point);
    Range best{boundary, boundary};
    if (!LineWalker(buffer, point).onText()) {
        return best;
    }
    const LineExcerpt line(buffer, point);
    regoff_t bestLength = 0;
    // Matches may overlap, so the search resumes one character into each.
    for (std::size_t next = 0; next < line.characters.size();) {
        const std::size_t offset = line.characters[next].offset;
        const int flags =
            (offset == 0 && line.startsLine ? 0 : REG_NOTBOL) | (line.endsLine ? 0 : REG_NOTEOL);
        regmatch_t match{};
        if (::regexec(compiled_.get(), line.text.c_str() + offset, 1, &match, flags) != 0) {
            break;
        }
        const std::size_t first = line.indexOf(offset + match.rm_so);
        const Point begin = line.characters[first].cells.begin;
        if (begin > point) {
            break;
        }
        if (const regoff_t length = match.rm_eo - match.rm_so; length > bestLength) {
            const Point end = line.characters[line.indexOf(offset + match.rm_eo - 1)].cells.end;
            if (point < end) {
                best = {begin, end};
                bestLength = length;
            }
        }
        next = first + 1;
    }
    return best;
}

} // namespace glass::grid
