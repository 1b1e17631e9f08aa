#include "vt/parts/text_writer.hpp"

#include "base/utf8.hpp"
#include "graphics/kitty_placement.hpp"
#include "grid/rows/run_style.hpp"
#include "text/graphemes.hpp"
#include "text/width.hpp"
#include "vt/parts/printer.hpp"

#include <cstring>
#include <optional>
#include <utility>

namespace glass::vt {

void TextWriter::write(std::u32string_view codes) {
    if (!parser_.utf8 || !charsets_.leavesAsciiAlone()) {
        writeTranslated(codes);
    } else {
        writeAsIs(codes);
    }
}

bool TextWriter::writeUtf8(std::string_view utf8, int columns) {
    if (!page_.cursorRow().appendToDraft(utf8, columns, grid::ownWidthFlag, page_.pen)) {
        return false;
    }
    page_.cursor.column += columns;
    last_ = undecoded;
    if (utf8.size() >= lastBytes_.size()) [[likely]] {
        std::memcpy(lastBytes_.data(), &*(utf8.end() - lastBytes_.size()), lastBytes_.size());
    } else {
        lastBytes_ = {};
        std::ranges::copy_backward(utf8, lastBytes_.end());
    }
    return true;
}

template <class Text>
void TextWriter::writeTranslated(Text text) {
    std::array<char32_t, 64> codes;
    while (!text.empty()) {
        const std::size_t count = std::min(text.size(), codes.size());
        for (std::size_t i = 0; i < count; ++i) {
            codes[i] = translate(static_cast<char32_t>(text[i]));
        }
        writeAsIs({codes.data(), count});
        text.remove_prefix(count);
    }
}

void TextWriter::writeAsIs(std::u32string_view codes) {
    const bool simple = !modes_.insert && !modes_.graphemeClusters;
    while (!codes.empty()) {
        // A single character, such as a combining mark, can be added without converting a draft to
        // cells.
        if (simple && !page_.cursor.wrapPending &&
            (codes.size() > 1 || page_.cursorRow().draft() == nullptr)) {
            codes.remove_prefix(writeWithinRow(codes));
        }
        if (!codes.empty()) {
            put(codes.front());
            codes.remove_prefix(1);
        }
    }
}

/// Writes up to a combining mark, a character of unsettled width or the last column, and returns
/// how many codes that took.
std::size_t TextWriter::writeWithinRow(std::u32string_view codes) {
    const std::size_t count = widths_.apply([&](auto widthOf) {
        return page_.cursorRow().writeCodes(page_.cursor.column, codes, page_.rightLimit(),
                                            page_.pen, widthOf);
    });
    last_ = count > 0 ? codes[count - 1] : last_;
    return count;
}

void TextWriter::repeat(int count) {
    if (last_ == undecoded) {
        last_ = base::fromUtf8({lastBytes_.data(), lastBytes_.size()}).back();
    }
    for (const char32_t code = last_; code != 0 && count > 0; --count) {
        put(code);
    }
}

char32_t TextWriter::translate(char32_t code) {
    const char32_t mapped = charsets_.map(code, parser_.utf8);
    return parser_.utf8 && !options_.characterSetsInUtf8 ? code : mapped;
}

void TextWriter::writeAsciiInPieces(std::string_view text) {
    if (!charsets_.leavesAsciiAlone()) {
        writeTranslated(text);
        return;
    }
    while (!text.empty()) {
        wrapIfPending();
        const int limit = page_.rightLimit();
        page_.cursor.column = std::min(page_.cursor.column, limit);
        // Insertion begins at the left margin, however the text was divided into reads.
        const bool leftOfInsertion = modes_.insert && page_.cursor.column < page_.margins().left;
        const int last = leftOfInsertion ? std::min(limit, page_.margins().left - 1) : limit;
        const std::string_view piece = text.substr(0, last - page_.cursor.column + 1);
        const int width = static_cast<int>(piece.size());
        makeRoom(width, limit);
        page_.cursorRow().writePaddedAscii(page_.cursor.column, piece, page_.pen);
        advance(width, limit);
        last_ = static_cast<char32_t>(piece.back());
        text.remove_prefix(piece.size());
    }
}

void TextWriter::put(char32_t code) {
    // A program that sets mode 2027 uses Unicode's widths. Any other program uses the C library's.
    const int width = modes_.graphemeClusters ? widths_.tableWidth(code) : widths_.width(code);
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
    // In a row of double width, the cursor may have been put past the last column.
    cursor.column = std::min(cursor.column, page_.rightLimit());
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
    const int previous = cursor.wrapPending ? cursor.column : cursor.column - 1;
    if (previous < 0 || (code < 0x80 && width > 0)) {
        return false;
    }
    auto [column, oldWidth, style, codes] = row.characterAt(previous);
    if (width > 0 && (codes.empty() || !text::continuesGrapheme(codes, code))) {
        return false;
    }
    if (codes.empty()) {
        codes = U" ";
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

    const bool selects = options_.emojiSelectors && (code == 0xfe0e || code == 0xfe0f);
    const int newWidth = modes_.graphemeClusters || selects
                             ? text::graphemeWidth(codes, widths_.ambiguousIsWide(codes[0]))
                             : oldWidth;
    if (newWidth == oldWidth) {
        row.writeCluster(column, codes, oldWidth, style);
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
