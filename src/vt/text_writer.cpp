#include "vt/text_writer.hpp"

#include "graphics/kitty_placement.hpp"
#include "text/graphemes.hpp"
#include "text/width.hpp"
#include "vt/printer.hpp"

#include <utility>

namespace glass::vt {

void TextWriter::write(std::u32string_view codes) {
    if (!parser_.utf8 || !charsets_.leavesAsciiAlone()) {
        for (const char32_t code : codes) {
            put(translate(code));
        }
        return;
    }
    const bool simple = !modes_.insert && !modes_.graphemeClusters;
    while (!codes.empty()) {
        if (simple && !page_.cursor.wrapPending) {
            codes.remove_prefix(writeWithinRow(codes));
        }
        if (!codes.empty()) {
            put(codes.front());
            codes.remove_prefix(1);
        }
    }
}

/// Writes up to a combining mark or the last column, and returns how many codes that took.
std::size_t TextWriter::writeWithinRow(std::u32string_view codes) {
    grid::Row& row = page_.cursorRow();
    const int limit = page_.rightLimit();
    int& column = page_.cursor.column;
    std::size_t count = 0;
    if (column == row.used()) {
        count = widths_.apply(
            [&](auto widthOf) { return row.append(codes, limit, page_.pen, widthOf); });
        column = row.used();
    }
    for (; count < codes.size(); ++count) {
        const int width = widths_.width(codes[count]);
        if (width == 0 || column + width > limit) {
            break;
        }
        row.write(column, codes[count], width, page_.pen);
        column += width;
    }
    last_ = count > 0 ? codes[count - 1] : last_;
    return count;
}

void TextWriter::repeat(int count) {
    for (const char32_t code = last_; code != 0 && count > 0; --count) {
        put(code);
    }
}

char32_t TextWriter::translate(char32_t code) {
    const char32_t mapped = charsets_.map(code, parser_.utf8);
    return parser_.utf8 && !options_.characterSetsInUtf8 ? code : mapped;
}

void TextWriter::writeAsciiInPieces(std::string_view text) {
    for (; !text.empty() && !charsets_.leavesAsciiAlone(); text.remove_prefix(1)) {
        put(translate(static_cast<char32_t>(text.front())));
    }
    while (!text.empty()) {
        wrapIfPending();
        const int limit = page_.rightLimit();
        page_.cursor.column = std::min(page_.cursor.column, limit);
        const std::string_view piece = text.substr(0, limit - page_.cursor.column + 1);
        const int width = static_cast<int>(piece.size());
        makeRoom(width, limit);
        page_.cursorRow().writeAscii(page_.cursor.column, piece, page_.pen);
        advance(width, limit);
        last_ = static_cast<char32_t>(piece.back());
        text.remove_prefix(piece.size());
    }
}

void TextWriter::put(char32_t code) {
    const int width = widths_.width(code);
    if ((width == 0 || modes_.graphemeClusters) && joinPrevious(code, width)) {
        return;
    }
    if (width > 0) {
        putCell({&code, 1}, width);
        last_ = code;
    }
}

void TextWriter::putCell(std::u32string_view codes, int width) {
    Cursor& cursor = page_.cursor;
    if (cursor.column + width - 1 > page_.rightLimit() && modes_.autoWrap) {
        cursor.wrapPending = true;
    }
    wrapIfPending();
    const int limit = page_.rightLimit();
    cursor.column = std::min(cursor.column, limit);
    if (cursor.column + width - 1 > limit) {
        return;
    }
    makeRoom(width, limit);
    page_.cursorRow().writeCluster(cursor.column, codes, width, page_.pen);
    advance(width, limit);
}

/// Adds a code to the cell before the cursor, if it belongs there.
bool TextWriter::joinPrevious(char32_t code, int width) {
    Cursor& cursor = page_.cursor;
    grid::Row& row = page_.cursorRow();
    int column = cursor.wrapPending ? cursor.column : cursor.column - 1;
    if (column < 0 || (code < 0x80 && width > 0)) {
        return false;
    }
    column -= row.at(column).isSpacer() ? 1 : 0;
    const grid::Cell cell = row.at(column);
    std::u32string codes = cell.isEmpty() ? U" " : row.codesAt(column);
    if (width > 0 && (cell.isEmpty() || !text::continuesGrapheme(codes, code))) {
        return false;
    }

    const bool keepsAll = modes_.graphemeClusters || codes[0] == graphics::kittyPlaceholder;
    const std::size_t most = keepsAll ? grid::Row::longestCluster : 1 + options_.combiningMarks;
    const auto composed =
        options_.precompose && codes.size() == 1 ? text::compose(codes[0], code) : std::nullopt;
    if (composed) {
        codes[0] = *composed;
    } else if (codes.size() < most) {
        codes += code;
    }

    const int oldWidth = cell.isWide() ? 2 : 1;
    const bool selects = options_.emojiSelectors && (code == 0xfe0e || code == 0xfe0f);
    const int newWidth = modes_.graphemeClusters || selects
                             ? text::graphemeWidth(codes, options_.ambiguousIsWide)
                             : oldWidth;
    if (newWidth == oldWidth) {
        row.writeCluster(column, codes, oldWidth, cell.style);
    } else {
        row.erase(column, column + oldWidth, page_.blank());
        cursor = {cursor.row, column};
        putCell(codes, newWidth);
    }
    return true;
}

void TextWriter::wrapIfPending() {
    if (std::exchange(page_.cursor.wrapPending, false) && modes_.autoWrap) {
        page_.cursorRow().setWrapped(true);
        printer_.leaveRow(page_.cursorRow(), '\n');
        page_.index();
        page_.cursor.column = page_.margins().left;
    }
}

void TextWriter::makeRoom(int width, int limit) {
    if (modes_.insert && page_.cursorInColumns()) {
        page_.cursorRow().shift(page_.cursor.column, limit + 1, width, page_.blank());
    }
}

void TextWriter::advance(int width, int limit) {
    Cursor& cursor = page_.cursor;
    cursor.wrapPending = cursor.column + width > limit;
    cursor.column = std::min(cursor.column + width, limit);
    if (options_.wrapsAtOnce) [[unlikely]] {
        wrapIfPending();
    }
}

} // namespace glass::vt
