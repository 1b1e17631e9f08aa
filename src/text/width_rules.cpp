#include "text/width_rules.hpp"

#include <algorithm>
#include <cwchar>
#include <utility>

namespace glass::text {
namespace {

bool isPrivateUse(char32_t code) {
    return (code >= 0xe000 && code <= 0xf8ff) || code >= 0xf0000;
}

/// The table fills in for what the library does not know.
int systemWidth(char32_t code) {
    const int columns = wcwidth(static_cast<wchar_t>(code));
    return columns < 0 ? width(code) : std::min(columns, 2);
}

bool passesSample(const SystemWidths& system) {
    int differences = 0;
    for (int code = ' '; code < std::min(system.sampleSize, 0x110000); ++code) {
        differences += systemWidth(code) != width(code) ? 1 : 0;
    }
    return differences <= system.mostDifferences;
}

} // namespace

int WidthRules::chosenWidth(char32_t code) {
    if (ambiguousIsWide_) {
        return text::width(code, !isPrivateUse(code));
    }
    if (!std::exchange(sampled_, true)) {
        tableAlone_ = !passesSample(system_);
    }
    return tableAlone_ ? text::width(code) : systemWidth(code);
}

} // namespace glass::text
