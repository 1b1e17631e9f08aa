#include "font/font_notes.hpp"

#include "base/diagnostics.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <fmt/format.h>

namespace glass::font {
namespace {

std::string aboutFont(std::string_view name, std::string_view resource, std::string_view trouble) {
    // Output can supply a name of any length.
    return fmt::format("font \"{}\" ({}) {}", name.substr(0, 300), resource, trouble);
}

} // namespace

void FontNotes::follow(const config::FontSettings& settings) {
    level_ = settings.fontWarnings;
    reports_ = settings.reportFonts;
}

bool FontNotes::isNewWarning(const std::string& message) {
    return level_ > 0 && given_.size() < mostWarnings && given_.insert(message).second;
}

void FontNotes::warn(std::string_view name, std::string_view resource, std::string_view trouble) {
    if (const std::string message = aboutFont(name, resource, trouble); isNewWarning(message)) {
        base::warn(message);
    }
}

void FontNotes::warnOfMain(std::string_view name, std::string_view resource,
                           std::string_view trouble) {
    if (const std::string message = aboutFont(name, resource, trouble); isNewWarning(message)) {
        reportFault_(message);
    }
}

void FontNotes::warnOfWords(std::string_view resource, const std::vector<std::string>& faults) {
    for (const std::string& fault : faults) {
        if (const std::string message = fmt::format("{}: {}", resource, fault);
            isNewWarning(message)) {
            base::warn(message);
        }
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
    // xterm rounds up in single precision, so that 25 pixels by 1.2 make 31.
    const auto scale = static_cast<float>(settings.scaleHeight);
    const int height =
        std::max(1, static_cast<int>(std::ceil(static_cast<float>(metrics.cell.height) * scale)));
    const int shift = std::max(0, static_cast<int>(height * (scale - 1.0) / 2));
    const int lowest = std::max(0, height - metrics.lineThickness);
    metrics.cell = {std::max(1, metrics.cell.width), height};
    metrics.baseline += shift;
    metrics.underlineTop = std::clamp(metrics.underlineTop + shift, 0, lowest);
    metrics.strikeTop = std::clamp(metrics.strikeTop + shift, 0, lowest);
    return metrics;
}

} // namespace glass::font
