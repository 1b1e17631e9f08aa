#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace glass::tek {

inline constexpr int pageWidth = 4096;
inline constexpr int pageHeight = 3120;
/// Room under the page for the tails of the letters on its last line.
inline constexpr int descenderRoom = 20;
inline constexpr std::size_t maxMarks = std::size_t{1} << 20;

/// Counted from the bottom left; addresses up to 4095 lie above the top of the page.
struct Point {
    int x = 0;
    int y = 0;
    bool operator==(const Point&) const = default;
};

enum class LineType : std::uint8_t { solid, dotted, dotDashed, shortDashed, longDashed };
enum class TextSize : std::uint8_t { large, two, three, small };

/// Lengths that are drawn and skipped in turn, in page units; none for a solid line.
std::span<const int> dashesOf(LineType type);

struct TextMetrics {
    int width;
    int height;
    int columns;
    int lines;
};

TextMetrics metricsOf(TextSize size);

/// One thing that the beam has drawn.
struct Mark {
    enum class Kind : std::uint8_t { vector, point, character };

    Kind kind = Kind::vector;
    /// For a character, the left end of its baseline.
    Point from;
    Point to;
    LineType lineType = LineType::solid;
    /// How far into its dashes a vector starts, so that they run on along a curve.
    std::uint16_t dashOffset = 0;
    TextSize textSize = TextSize::large;
    char character = 0;
    bool operator==(const Mark&) const = default;
};

/// The display list: as on a storage tube, marks are only added until all are erased.
class Page {
public:
    [[nodiscard]] const std::vector<Mark>& marks() const { return marks_; }
    /// While this stays the same, a window need only draw the marks that it has not yet seen.
    [[nodiscard]] std::uint64_t generation() const { return generation_; }

    /// When the page has `maxMarks` marks, the older half is dropped.
    void add(const Mark& mark);
    void clear();

private:
    std::vector<Mark> marks_;
    std::uint64_t generation_ = 0;
};

} // namespace glass::tek
