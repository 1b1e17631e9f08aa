#include "wayland/window/sizing.hpp"

#include "config/settings/window_settings.hpp"
#include "platform/window_geometry.hpp"
#include "wayland/frame/frame_layout.hpp"
#include "wayland/protocols.hpp"
#include "wayland/units.hpp"
#include "wayland/window/toplevel_state.hpp"

#include <gmock/gmock.h>

namespace glass::wayland {
namespace {

TEST(Scale, FindsTheSmallestSizeThatHoldsThePixels) {
    for (const int parts : {60, 120, 150, 160, 180, 210, 240, 360}) {
        const Scale scale = Scale::in120ths(parts);
        for (int pixels = 2; pixels < 300; ++pixels) {
            const int units = scale.holding({pixels, 1}).width;
            ASSERT_GE(scale.toPixels(units), pixels) << parts;
            ASSERT_LT(scale.toPixels(units - 1), pixels) << parts;
        }
    }
    EXPECT_EQ(Scale::in120ths(180).toPixels(101), 152);
    EXPECT_EQ(Scale::in120ths(180).toPixels(-101), -152);
}

class SizingTest : public testing::Test {
protected:
    SizingTest() {
        sizing.setMetrics(metrics);
        sizing.request(metrics.sizeFor({80, 24}));
    }

    LogicalSize after(const ToplevelState& state, int titleHeight = 0) {
        sizing.configure(state, titleHeight, false);
        return sizing.logical();
    }

    const platform::WindowMetrics metrics{{10, 20}, {4, 4}};
    config::WindowSettings settings;
    Sizing sizing{settings, {}};
};

TEST_F(SizingTest, AFloatingWindowTakesWholeCells) {
    EXPECT_EQ(after({}), (LogicalSize{804, 484}));
    EXPECT_EQ(after({.size = {519, 300}, .resizing = true}), (LogicalSize{514, 284}));
    EXPECT_EQ(after({.size = {0, 336}}, 36), (LogicalSize{514, 284}));
    settings.resizeByPixel = true;
    EXPECT_EQ(after({.size = {519, 300}}), (LogicalSize{519, 300}));
}

TEST_F(SizingTest, AnyOtherTakesWhatItIsGivenAndGoesBackAfterwards) {
    EXPECT_EQ(after({.size = {1000, 777}, .maximised = true}, 36), (LogicalSize{1000, 741}));
    sizing.request({100, 100});
    EXPECT_EQ(sizing.logical(), (LogicalSize{1000, 741}));
    EXPECT_EQ(after({.size = {333, 222}, .tiled = true}), (LogicalSize{333, 222}));
    EXPECT_EQ(after({}), (LogicalSize{804, 484}));
}

TEST_F(SizingTest, AChangeOfFocusDoesNotUndoOurOwnResize) {
    after({.size = {804, 484}, .activated = true});
    sizing.request({404, 204});
    EXPECT_EQ(after({.size = {804, 484}}), (LogicalSize{404, 204}));
    EXPECT_EQ(after({.size = {804, 484}}), (LogicalSize{804, 484}));
}

TEST_F(SizingTest, ASizeThatComesBackAtAFractionalScaleStays) {
    sizing.setScale(Scale::in120ths(150));
    for (int width = 300; width < 340; ++width) {
        const LogicalSize snapped = after({.size = {width, width}});
        after({.size = {900, 900}});
        EXPECT_EQ(after({.size = snapped}), snapped);
    }
}

TEST_F(SizingTest, KeepsWithinTheLimits) {
    sizing.request({1 << 30, -5});
    EXPECT_EQ(sizing.logical(), (LogicalSize{Sizing::longestRequestedSide, 24}));
    settings.minSize = {10, 5};
    settings.maxSize = {20, 2};
    EXPECT_EQ(after({.size = {900, 50}}, 36), (LogicalSize{204, 104}));
    EXPECT_EQ(sizing.least(), (LogicalSize{104, 140}));
    EXPECT_EQ(sizing.most(), (LogicalSize{204, 140}));
}

TEST(FrameLayout, NamesWhatIsUnderThePointer) {
    FrameLayout layout{{400, 300}};
    EXPECT_EQ(layout.spotAt({100, -10}), FrameSpot{});
    EXPECT_EQ(layout.spotAt({390, -10}).button, FrameButton::close);
    EXPECT_EQ(layout.spotAt({350, -10}).button, FrameButton::maximise);
    EXPECT_EQ(layout.spotAt({-3, 100}).edge, XDG_TOPLEVEL_RESIZE_EDGE_LEFT);
    EXPECT_EQ(layout.spotAt({200, -40}).edge, XDG_TOPLEVEL_RESIZE_EDGE_TOP);
    EXPECT_EQ(layout.spotAt({395, 305}).edge, XDG_TOPLEVEL_RESIZE_EDGE_BOTTOM_RIGHT);
    layout.can.maximise = false;
    EXPECT_EQ(layout.spotAt({350, -10}).button, FrameButton::minimise);
    // No edge may be both left and right, which would be an error of the protocol.
    layout.contents = {4, 1};
    EXPECT_EQ(layout.spotAt({-3, -30}).edge, XDG_TOPLEVEL_RESIZE_EDGE_TOP_LEFT);
    EXPECT_EQ(layout.spotAt({6, 3}).edge, XDG_TOPLEVEL_RESIZE_EDGE_BOTTOM_RIGHT);
}

} // namespace
} // namespace glass::wayland
