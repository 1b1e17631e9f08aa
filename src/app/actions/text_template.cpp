#include "app/actions/text_template.hpp"

#include "base/strings.hpp"
#include "grid/rows/row.hpp"
#include "vt/parts/rendition.hpp"

#include <cstddef>
#include <fmt/format.h>
#include <utility>

namespace glass::app {
namespace {

std::string placeField(const grid::Buffer& buffer, grid::Point point) {
    return fmt::format("{};{}", point.row - buffer.screenTop() + 1, point.column + 1);
}

std::string renditionField(const grid::Buffer& buffer, grid::Point point) {
    grid::Row scratch;
    const std::string all =
        vt::formatRendition(buffer.row(point.row, scratch).at(point.column).style);
    return std::string(base::splitOnce(all, ';').second);
}

std::string fieldValue(char letter, const TemplateFields& fields) {
    const std::string_view text = fields.text;
    const std::string_view head = text.substr(0, text.find_last_not_of(" \t\n\v\f\r") + 1);
    switch (letter) {
    case '%': return "%";
    case 's': return fields.text;
    case 'S': return std::to_string(text.size());
    case 't': return std::string(base::trim(text));
    case 'T': return std::to_string(base::trim(text).size());
    case 'r': return std::string(head);
    case 'R': return std::to_string(head.size());
    case 'P': return fields.firstPlace;
    case 'p': return fields.endPlace;
    case 'V': return fields.firstRendition;
    case 'v': return fields.endRendition;
    default: return {'%', letter};
    }
}

std::vector<std::string> commandWords(std::string_view format) {
    std::vector<std::string> words;
    bool inWord = false;
    char quote = 0;
    for (std::size_t i = 0; i < format.size(); ++i) {
        const char character = format[i];
        if (quote == 0 && (character == ' ' || character == '\t' || character == '\n')) {
            inWord = false;
            continue;
        }
        if (!std::exchange(inWord, true)) {
            words.emplace_back();
        }
        if (quote == 0 ? character == '"' || character == '\'' : character == quote) {
            quote = quote == 0 ? character : '\0';
        } else {
            const bool escapes = character == '\\' && quote != '\'' && i + 1 < format.size();
            words.back() += escapes ? format[++i] : character;
        }
    }
    return words;
}

} // namespace

TemplateFields::TemplateFields(const grid::Buffer& buffer, const grid::Range& range)
    : firstPlace(placeField(buffer, range.begin)), endPlace(placeField(buffer, range.end)),
      firstRendition(renditionField(buffer, range.begin)),
      endRendition(renditionField(buffer, range.end)) {}

std::string fillTemplate(std::string_view format, const TemplateFields& fields) {
    std::string filled;
    for (std::size_t i = 0; i < format.size(); ++i) {
        if (format[i] == '%' && i + 1 < format.size()) {
            filled += fieldValue(format[++i], fields);
        } else {
            filled += format[i];
        }
    }
    return filled;
}

std::vector<std::string> fillCommand(std::string_view format, const TemplateFields& fields) {
    std::vector<std::string> words = commandWords(format);
    for (std::string& word : words) {
        word = fillTemplate(word, fields);
    }
    return words;
}

} // namespace glass::app
