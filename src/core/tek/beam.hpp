#pragma once

#include "tek/page.hpp"

namespace glass::tek {

/// Where the next mark goes and what it looks like; it writes on the page.
class Beam {
public:
    Beam() { erasePage(); }

    [[nodiscard]] const Page& page() const { return page_; }
    [[nodiscard]] Point position() const { return position_; }
    /// Text that runs off the bottom goes on in a second column, from the middle of the page.
    [[nodiscard]] bool atSecondMargin() const { return secondMargin_; }

    void erasePage();
    void moveTo(Point point);
    void drawTo(Point point);
    void plot(Point point);

    void print(char character);
    void forward();
    void back();
    void up();
    void down();
    void carriageReturn();

    LineType lineType = LineType::solid;
    TextSize textSize = TextSize::large;

private:
    void switchMargin();
    [[nodiscard]] int margin() const { return secondMargin_ ? pageWidth / 2 : 0; }

    Page page_;
    Point position_;
    bool secondMargin_ = false;
    /// The length of the line so far, which decides where its dashes fall.
    double travelled_ = 0;
};

} // namespace glass::tek
