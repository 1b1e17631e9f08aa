#include "config/refusal.hpp"

#include "config/sources/resource_text.hpp"

#include <fmt/format.h>

namespace glass::config {

bool hasTrailingComment(std::string_view value) {
    return value.find(" !") != std::string_view::npos ||
           value.find("\t!") != std::string_view::npos;
}

Problem refusalOf(const Setting& setting, const ResourceEntry& entry) {
    return {entry.origin,
            fmt::format("{} cannot be \"{}\"; {}",
                        setting.name.empty() ? "the value" : setting.name,
                        escapeResourceValue(entry.value),
                        hasTrailingComment(entry.value) ? "a ! comment needs a line of its own"
                                                        : "use " + setting.binding.allowed())};
}

} // namespace glass::config
