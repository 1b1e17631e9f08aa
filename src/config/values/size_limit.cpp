#include "config/values/size_limit.hpp"

#include "base/strings.hpp"

#include <algorithm>
#include <cstddef>
#include <fmt/format.h>

namespace glass::config {

std::optional<base::GridSize> parseSizeLimit(std::string_view text) {
    constexpr int mostCells = 10'000;
    const std::size_t separator = text.find_first_of("xX,");
    if (separator == std::string_view::npos) {
        return std::nullopt;
    }
    const auto side = [](std::string_view digits) {
        return base::parseInteger(base::trim(digits)).value_or(0);
    };
    const base::GridSize size{side(text.substr(0, separator)), side(text.substr(separator + 1))};
    const auto [least, most] = std::minmax(size.columns, size.rows);
    return least > 0 && most <= mostCells ? std::optional(size) : std::nullopt;
}

std::string printSizeLimit(const base::GridSize& size) {
    return fmt::format("{}x{}", size.columns, size.rows);
}

} // namespace glass::config
