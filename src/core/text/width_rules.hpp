#pragma once

#include "text/width.hpp"

namespace glass::text {

/// Whether the C library's wcwidth(3) is used in preference to the built-in table.
struct SystemWidths {
    bool wanted = false;
    /// The library is not used if, among the first `sampleSize` code points, it differs from the
    /// table more than `mostDifferences` times. With a sample size of 0 it is always used.
    int sampleSize = 0x10000;
    int mostDifferences = 655;
};

/// Gives the widths of characters according to the user's settings.
class WidthRules {
public:
    WidthRules(bool ambiguousIsWide, bool privateIsNarrow, SystemWidths system);

    [[nodiscard]] int width(char32_t code) {
        return tableSettles_ && hasSettledWidth(code) ? text::width(code, ambiguousIsWide_)
                                                      : chosenWidth(code);
    }

    /// The width that Unicode gives, whatever the C library says.
    [[nodiscard]] int tableWidth(char32_t code) const {
        return text::width(code, ambiguousIsWide(code));
    }

    /// Whether this character would be wide if its width were ambiguous.
    [[nodiscard]] bool ambiguousIsWide(char32_t code) const {
        return ambiguousIsWide_ && !(privateIsNarrow_ && isPrivateUse(code));
    }

    /// Whether text::settledWidth() with its default argument is correct wherever it is not 0.
    [[nodiscard]] bool areUsual() const { return tableSettles_ && !ambiguousIsWide_; }

    /// Calls `loop` with the cheapest width function available. That function agrees with width(),
    /// or returns 0.
    template <class Loop>
    auto apply(Loop loop) {
        if (!tableSettles_) {
            return loop([this](char32_t code) { return chosenWidth(code); });
        }
        return loop([wide = ambiguousIsWide_](char32_t code) { return settledWidth(code, wide); });
    }

private:
    static bool isPrivateUse(char32_t code) {
        return (code >= 0xe000 && code <= 0xf8ff) || code >= 0xf0000;
    }

    int chosenWidth(char32_t code);

    bool ambiguousIsWide_;
    bool privateIsNarrow_;
    SystemWidths system_;
    /// Whether the table alone gives the width of each character that it marks as settled.
    bool tableSettles_ = false;
    /// The sample is taken when the first character needs it.
    bool sampled_ = false;
};

} // namespace glass::text
