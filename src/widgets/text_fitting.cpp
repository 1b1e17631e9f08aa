#include "widgets/text_fitting.hpp"

#include "text/width.hpp"

#include <cstddef>

namespace glass::widgets {
namespace {

/// A line ends between words, unless the next word is too long for a line of its own.
std::u32string_view firstLine(std::u32string_view text, int columns) {
    const std::u32string_view line = fitting(text, columns);
    const std::size_t space = text.rfind(U' ', line.size());
    if (line.size() == text.size() || space == std::u32string_view::npos) {
        return line;
    }
    const std::u32string_view rest = text.substr(space + 1);
    return columnsOf(rest.substr(0, rest.find(U' '))) <= columns ? text.substr(0, space) : line;
}

} // namespace

int columnsOf(std::u32string_view text) {
    int columns = 0;
    for (const char32_t code : text) {
        columns += text::width(code);
    }
    return columns;
}

std::u32string_view fitting(std::u32string_view text, int columns) {
    std::size_t length = 0;
    while (length < text.size() && (columns -= text::width(text[length])) >= 0) {
        ++length;
    }
    return text.substr(0, length);
}

std::vector<std::u32string> wrapped(std::u32string_view text, int columns, int mostLines) {
    std::vector<std::u32string> lines;
    while (!text.empty() && std::ssize(lines) < mostLines) {
        const bool last = std::ssize(lines) + 1 == mostLines;
        const std::u32string_view line = last ? fitting(text, columns) : firstLine(text, columns);
        lines.emplace_back(line);
        text.remove_prefix(line.size());
        if (text.starts_with(U' ')) {
            text.remove_prefix(1);
        }
    }
    if (!text.empty() && !lines.empty() && !lines.back().empty()) {
        lines.back().back() = U'…';
    }
    return lines;
}

} // namespace glass::widgets
