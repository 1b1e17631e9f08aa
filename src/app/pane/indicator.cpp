#include "app/pane/indicator.hpp"

#include "base/utf8.hpp"
#include "base/version.hpp"
#include "grid/rows/style.hpp"
#include "text/width.hpp"

#include <array>
#include <fmt/format.h>
#include <string>
#include <utility>

namespace glass::app {
namespace {

/// As much of a text as fits, in a bar of inverse video.
grid::Row inverseRow(std::u32string_view codes, int columns) {
    grid::Style style;
    style.set(grid::Attribute::inverse);
    grid::Row row(columns);
    row.writeAscii(0, std::string(columns, ' '), style);
    int column = 0;
    for (const char32_t code : codes) {
        const int width = base::isControl(code) ? 0 : text::width(code);
        if (width > 0 && column + width <= columns) {
            row.write(column, code, width, style);
        }
        column += width;
    }
    return row;
}

} // namespace

grid::Row indicatorRow(std::string_view format, int columns, base::CellPosition cursor,
                       std::time_t now) {
    const std::pair<std::string_view, std::string> fields[] = {
        {"%{version%}", fmt::format("glassterm({})", base::version())},
        {"%{position%}", fmt::format("({:02},{:03})", cursor.row + 1, cursor.column + 1)},
        {"%{unixtime%}", "%a %b %e %T %Y"}};
    std::string pattern(format);
    for (const auto& [name, value] : fields) {
        for (std::size_t at = 0; (at = pattern.find(name, at)) != std::string::npos;) {
            pattern.replace(at, name.size(), value);
        }
    }
    std::tm local{};
    localtime_r(&now, &local);
    std::array<char, 1024> text{};
    // The pattern is the user's own, and strftime takes no further arguments.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wformat-nonliteral"
    const std::size_t length = std::strftime(text.data(), text.size(), pattern.c_str(), &local);
#pragma GCC diagnostic pop

    return inverseRow(base::fromUtf8({text.data(), length}), columns);
}

} // namespace glass::app
