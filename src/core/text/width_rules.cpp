#include "text/width_rules.hpp"

#include <algorithm>
#include <cwchar>
#include <string_view>
#include <utility>

namespace glass::text {
namespace {

/// The table fills in for what the library does not know.
int systemWidth(char32_t code) {
    const int columns = wcwidth(static_cast<wchar_t>(code));
    return columns < 0 ? width(code) : std::min(columns, 2);
}

bool agreesWithTable(char32_t code) {
    return systemWidth(code) == width(code);
}

bool passesSample(const SystemWidths& system) {
    int differences = 0;
    for (int code = ' '; code < std::min(system.sampleSize, 0x110000); ++code) {
        differences += agreesWithTable(code) ? 0 : 1;
    }
    return differences <= system.mostDifferences;
}

/// Some East Asian locales make ambiguous characters wide, some people do so for icons, and a very
/// old library has narrow emoji. Testing a few characters of each kind detects such a library.
bool libraryIsOrdinary() {
    constexpr std::u32string_view probes = U"§é×αя…→①─■○★※日\ue0b0\uf015\U000f0001😀";
    return std::ranges::all_of(probes, agreesWithTable);
}

} // namespace

WidthRules::WidthRules(bool ambiguousIsWide, bool privateIsNarrow, SystemWidths system)
    : ambiguousIsWide_(ambiguousIsWide), privateIsNarrow_(privateIsNarrow), system_(system) {
    if (ambiguousIsWide) {
        system_.wanted = false;
        tableSettles_ = !privateIsNarrow;
    } else {
        tableSettles_ = !system.wanted || (system.sampleSize == 0 && libraryIsOrdinary());
    }
}

int WidthRules::chosenWidth(char32_t code) {
    if (system_.wanted && !std::exchange(sampled_, true) && !passesSample(system_)) {
        system_.wanted = false;
        tableSettles_ = true;
    }
    return system_.wanted ? systemWidth(code) : tableWidth(code);
}

} // namespace glass::text
