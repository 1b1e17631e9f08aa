#pragma once

#include "base/geometry.hpp"
#include "input/encoding/mouse_encoder.hpp"
#include "input/events.hpp"
#include "input/held_sets.hpp"
#include "vt/host.hpp"
#include "vt/options.hpp"
#include "vt/parts/page.hpp"
#include "vt/permissions.hpp"
#include "vt/replies.hpp"

#include <optional>

namespace glass::vt {

enum class MouseTracking { off, x10, click, highlight, buttonMotion, anyMotion, locator };

/// The state of DEC's locator, the other protocol for the mouse.
struct Locator {
    bool pixels = false;
    bool once = false;
    bool reportsPress = false;
    bool reportsRelease = false;
    /// The filter rectangle, in the report's units and counted from 1. The pointer's leaving it is
    /// reported once.
    std::optional<base::CellRect> filter;
};

/// Tells the program about the pointer and the focus, in the protocol that it chose.
class Mouse {
public:
    /// The part of the screen that highlight tracking marks, both ends included.
    struct Highlight {
        base::CellPosition start;
        base::CellPosition end;
        int firstRow;
        int lastRow;
    };

    Mouse(Replies& replies, const Page& page, const Permissions& permissions,
          const MouseOptions& initial)
        : options(initial), replies_(replies), page_(page), permissions_(permissions) {}

    MouseOptions options;
    input::MouseEncoding encoding = input::MouseEncoding::bytes;
    bool reportsFocus = false;
    Locator locator;

    void setTracking(MouseTracking tracking);
    [[nodiscard]] MouseTracking requestedTracking() const { return tracking_; }
    /// Returns the requested kind of tracking, or `off` if the user has not allowed that kind.
    [[nodiscard]] MouseTracking tracking() const;

    [[nodiscard]] bool scrollsByKeys() const;
    void reset(const MouseOptions& initial);

    /// Returns whether the event belongs to the program, and so not to the selection.
    bool report(const input::PointerEvent& event, PointerPlace place);
    void reportFocus(bool focused);

    /// The program's answer to a press in highlight tracking.
    void beginHighlight(std::optional<Highlight> highlight);
    [[nodiscard]] const std::optional<Highlight>& highlight() const { return highlight_; }

    /// The place in the locator's units, counted from 1.
    [[nodiscard]] base::CellPosition locate(PointerPlace place) const;
    /// DECLRP. With no place, or one off the screen, it says that there is no locator.
    void reportLocator(int event, std::optional<PointerPlace> place, input::Buttons held);

private:
    [[nodiscard]] input::MouseEncoding allowedEncoding() const;
    [[nodiscard]] base::CellPosition nearestCell(PointerPlace place) const;
    void send(const input::PointerEvent& event, PointerPlace place);
    void trackHighlight(const input::PointerEvent& event, PointerPlace place);
    void trackLocator(const input::PointerEvent& event, PointerPlace place);

    Replies& replies_;
    const Page& page_;
    const Permissions& permissions_;
    MouseTracking tracking_ = MouseTracking::off;
    std::optional<input::MousePosition> lastPosition_;
    bool awaitsHighlight_ = false;
    std::optional<Highlight> highlight_;
};

} // namespace glass::vt
