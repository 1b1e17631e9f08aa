#include "view/fonts/font_notes.hpp"

#include "base/diagnostics.hpp"

#include <cstdio>
#include <fmt/core.h>

namespace glass::view {

void FontNotes::follow(const config::FontSettings& settings) {
    level_ = settings.fontWarnings;
    reports_ = settings.reportFonts;
}

std::optional<std::string> FontNotes::newWarning(std::string_view name, std::string_view resource,
                                                 std::string_view trouble) {
    const std::string message = fmt::format("font \"{}\" ({}) {}", name, resource, trouble);
    const bool isNew = level_ > 0 && given_.size() < mostWarnings && given_.insert(message).second;
    return isNew ? std::optional(message) : std::nullopt;
}

void FontNotes::warn(std::string_view name, std::string_view resource, std::string_view trouble) {
    if (const auto message = newWarning(name, resource, trouble)) {
        base::warn(*message);
    }
}

void FontNotes::warnOfMain(std::string_view name, std::string_view resource,
                           std::string_view trouble) {
    if (const auto message = newWarning(name, resource, trouble)) {
        reportFault_(*message);
    }
}

void FontNotes::warnOfDerived(std::string_view name) {
    if (level_ > 1) {
        warn(name, "derived", "cannot be loaded");
    }
}

void FontNotes::report(std::string_view name, int width, int ascent, int descent) const {
    if (reports_) {
        const std::string text =
            fmt::format("Loaded font {}\n\twidth:   {}\n\tascent:  {}\n\tdescent: {}\n", name,
                        width, ascent, descent);
        std::fputs(text.c_str(), stdout);
        std::fflush(stdout);
    }
}

FontMetrics withLineSpacing(FontMetrics metrics, const config::FontSettings& settings) {
    if (settings.underlineOffset) {
        metrics.underlineTop = metrics.baseline + *settings.underlineOffset;
    }
    const int height = std::max(1, static_cast<int>(metrics.cell.height * settings.scaleHeight));
    const int shift = (height - metrics.cell.height) / 2;
    const int lowest = std::max(0, height - metrics.lineThickness);
    metrics.cell = {std::max(1, metrics.cell.width), height};
    metrics.baseline += shift;
    metrics.underlineTop = std::clamp(metrics.underlineTop + shift, 0, lowest);
    metrics.strikeTop = std::clamp(metrics.strikeTop + shift, 0, lowest);
    return metrics;
}

} // namespace glass::view
