#pragma once

#include "config/settings/font_settings.hpp"
#include "font/typeface.hpp"

#include <cstddef>
#include <functional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::font {

/// Prints messages about fonts: each warning once, and the lines of -report-fonts.
class FontNotes {
public:
    /// Shows a message to the user, in the window as well as on standard error.
    using FaultReporter = std::function<void(const std::string&)>;

    explicit FontNotes(FaultReporter reportFault) : reportFault_(std::move(reportFault)) {}

    void follow(const config::FontSettings& settings);

    /// Prints a warning such as: font "9x99" (boldFont) cannot be loaded.
    void warn(std::string_view name, std::string_view resource, std::string_view trouble);
    /// Like warn(), for the font of ordinary text. This warning is shown in the window too.
    void warnOfMain(std::string_view name, std::string_view resource, std::string_view trouble);
    /// Warns of words that were left out of a resource. Each of `faults` names one word.
    void warnOfWords(std::string_view resource, const std::vector<std::string>& faults);
    /// Warns of a font whose name we derived from another.
    void warnOfDerived(std::string_view name);
    void report(std::string_view name, int width, int ascent, int descent) const;

private:
    /// Past this many, warnings are no longer remembered or given.
    static constexpr std::size_t mostWarnings = 100;

    /// False if warnings are off, or this one has been given.
    bool isNewWarning(const std::string& message);

    FaultReporter reportFault_;
    std::set<std::string> given_;
    int level_ = 1;
    bool reports_ = false;
};

/// Spaces the lines of a font by scaleHeight as xterm does, and keeps its underline inside the
/// cell.
FontMetrics withLineSpacing(FontMetrics metrics, const config::FontSettings& settings);

} // namespace glass::font
