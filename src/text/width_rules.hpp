#pragma once

#include "text/width.hpp"

namespace glass::text {

/// Whether the C library's wcwidth(3) is believed over the built-in table.
struct SystemWidths {
    bool wanted = false;
    /// It is not if, among so many first code points, it differs for more than so many.
    int sampleSize = 0x10000;
    int mostDifferences = 655;
};

/// Widths under the user's choices.
class WidthRules {
public:
    WidthRules(bool ambiguousIsWide, bool privateIsNarrow, SystemWidths system)
        : ambiguousIsWide_(ambiguousIsWide), system_(system),
          tableAlone_(ambiguousIsWide ? !privateIsNarrow : !system.wanted) {}

    [[nodiscard]] int width(char32_t code) {
        return tableAlone_ ? text::width(code, ambiguousIsWide_) : chosenWidth(code);
    }

    /// Whether they are those of text::width() by default.
    [[nodiscard]] bool areUsual() const { return tableAlone_ && !ambiguousIsWide_; }

    /// Calls a loop with the cheapest function that gives the same as width().
    template <class Loop>
    auto apply(Loop loop) {
        if (!tableAlone_) {
            return loop([this](char32_t code) { return chosenWidth(code); });
        }
        return loop([wide = ambiguousIsWide_](char32_t code) { return text::width(code, wide); });
    }

private:
    int chosenWidth(char32_t code);

    bool ambiguousIsWide_;
    SystemWidths system_;
    bool tableAlone_;
    /// The sample is taken when the first character needs it.
    bool sampled_ = false;
};

} // namespace glass::text
