#include "tek/page.hpp"

#include <array>

namespace glass::tek {

std::span<const int> dashesOf(LineType type) {
    static constexpr std::array dotted{6, 18};
    static constexpr std::array dotDashed{48, 21, 6, 21};
    static constexpr std::array shortDashed{28, 20};
    static constexpr std::array longDashed{72, 24};
    static constexpr std::array<std::span<const int>, 5> patterns{
        {{}, dotted, dotDashed, shortDashed, longDashed}};
    return patterns[static_cast<std::size_t>(type)];
}

TextMetrics metricsOf(TextSize size) {
    static constexpr std::array<TextMetrics, 4> metrics{
        {{56, 88, 74, 35}, {51, 82, 81, 38}, {34, 53, 121, 58}, {31, 48, 133, 64}}};
    return metrics[static_cast<std::size_t>(size)];
}

void Page::add(const Mark& mark) {
    if (marks_.size() == maxMarks) {
        marks_.erase(marks_.begin(), marks_.begin() + maxMarks / 2);
        ++generation_;
    }
    marks_.push_back(mark);
}

void Page::clear() {
    marks_.clear();
    ++generation_;
}

} // namespace glass::tek
