#pragma once

#include "base/utf8.hpp"
#include "grid/history/chunk.hpp"
#include "grid/rows/row.hpp"
#include "vt/modes.hpp"
#include "vt/options.hpp"
#include "vt/parser/parser_settings.hpp"
#include "vt/parts/charsets.hpp"
#include "vt/parts/page.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <string_view>

namespace glass::vt {

class Printer;

/// Puts text on the page: character sets, widths, combining marks, insertion and wrapping.
class TextWriter {
public:
    TextWriter(Page& page, Charsets& charsets, Printer& printer, const Modes& modes,
               const ParserSettings& parser, const TextOptions& options)
        : page_(page), charsets_(charsets), printer_(printer), modes_(modes), parser_(parser),
          options_(options), widths_(widthRulesOf(options)) {}

    /// Call this after the options have changed. Text that is already on the page keeps its width.
    void updateWidths() { widths_ = widthRulesOf(options_); }

    /// grid::Draft::block bytes after the text must be readable.
    void writeAscii(std::string_view text) {
        Cursor& cursor = page_.cursor;
        const int end = cursor.column + static_cast<int>(text.size());
        if (end <= page_.rightLimit() && !cursor.wrapPending && !modes_.insert &&
            charsets_.leavesAsciiAlone()) [[likely]] {
            page_.cursorRow().writePaddedAscii(cursor.column, text, page_.pen);
            cursor.column = end;
            last_ = static_cast<char32_t>(text.back());
        } else {
            writeAsciiInPieces(text);
        }
    }
    /// The longest line that Page::addLines() may be given now, or -1 for none.
    [[nodiscard]] int longestWholeLine() const {
        return page_.awaitsLines() && !modes_.insert && charsets_.leavesAsciiAlone()
                   ? std::min<int>(page_.margins().right, grid::Chunk::longestLine - 1)
                   : -1;
    }
    void write(std::u32string_view codes);

    /// Returns how many columns may be appended to the row's draft now. It is 0 if only the next
    /// character must take the slow path, and negative if the row needs cells.
    [[nodiscard]] int roomInDraft() const {
        const grid::Row& row = page_.cursorRow();
        if (row.draft() == nullptr || modes_.insert || modes_.graphemeClusters ||
            !widths_.areUsual() || !charsets_.leavesAsciiAlone()) {
            return -1;
        }
        if (page_.cursor.wrapPending) {
            return 0;
        }
        return page_.cursor.column == row.used() ? page_.rightLimit() - row.used() : -1;
    }
    /// Appends undecoded UTF-8 to the draft, or returns false if the draft is full.
    /// grid::Draft::block bytes after the text must be readable.
    bool writeUtf8(std::string_view utf8, int columns);

    /// Repeats the character that came just before (REP).
    void repeat(int count);
    /// Call this when something other than text arrives, after which REP has nothing to repeat.
    void interrupt() { last_ = 0; }
    /// Records the last character for REP, when text was written without this class.
    void noteLast(char32_t code) { last_ = code; }

    /// What a code stands for in the character sets now in use.
    char32_t translate(char32_t code);

private:
    static text::WidthRules widthRulesOf(const TextOptions& options) {
        return {options.ambiguousIsWide, options.privateIsNarrow, options.systemWidths};
    }

    static constexpr char32_t undecoded = ~char32_t{0};

    template <class Text>
    void writeTranslated(Text text);
    void writeAsIs(std::u32string_view codes);
    void writeAsciiInPieces(std::string_view text);
    std::size_t writeWithinRow(std::u32string_view codes);
    void put(char32_t code);
    void putCell(std::u32string_view codes, int width);
    bool joinPrevious(char32_t code, int width);
    void wrapIfPending();
    void makeRoom(int width, int limit);
    void advance(int width, int limit);

    Page& page_;
    Charsets& charsets_;
    Printer& printer_;
    const Modes& modes_;
    const ParserSettings& parser_;
    const TextOptions& options_;
    text::WidthRules widths_;
    char32_t last_ = 0;
    /// If `last_` is `undecoded`, these bytes end with the last character's UTF-8.
    std::array<char, base::longestUtf8> lastBytes_{};
};

} // namespace glass::vt
