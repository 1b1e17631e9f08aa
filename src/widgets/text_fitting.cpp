#include "widgets/text_fitting.hpp"

#include "text/width.hpp"

#include <cstddef>

namespace glass::widgets {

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
        text.remove_prefix(lines.emplace_back(fitting(text, columns)).size());
    }
    if (!text.empty() && !lines.empty() && !lines.back().empty()) {
        lines.back().back() = U'…';
    }
    return lines;
}

} // namespace glass::widgets
