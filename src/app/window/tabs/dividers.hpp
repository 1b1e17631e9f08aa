#pragma once

#include "app/layer.hpp"
#include "app/window/frame_pacer.hpp"
#include "app/window/resizer.hpp"
#include "app/window/tabs/pane_set.hpp"
#include "app/window/tabs/split_tree.hpp"
#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "font/glyph_cache.hpp"
#include "input/events.hpp"
#include "platform/window.hpp"
#include "render/painter.hpp"

#include <optional>

namespace glass::app {

/// Draws the lines between the panes of the current tab, and lets the user drag them.
class Dividers final : public InputLayer {
public:
    Dividers(platform::Window& window, const font::GlyphCache& glyphs, PaneSet& panes,
             Resizer& resizer, FramePacer& pacer)
        : window_(window), glyphs_(glyphs), panes_(panes), resizer_(resizer), pacer_(pacer) {}

    /// Paints the lines if they have changed, and returns whether it did.
    bool paint(render::Painter& painter);
    void invalidate() { drawn_.reset(); }

    bool takePointer(const input::PointerEvent& event) override;

private:
    /// Everything but their places that decides the lines' pixels.
    struct Appearance {
        base::Rgb plain;
        /// For the parts that border on the current pane.
        base::Rgb accent;
        base::PixelRect currentPane;
        bool operator==(const Appearance&) const = default;
    };

    [[nodiscard]] const SplitTree::Divider* dividerNear(base::PixelPoint point) const;
    void dragTo(base::PixelPoint corner);

    platform::Window& window_;
    const font::GlyphCache& glyphs_;
    PaneSet& panes_;
    Resizer& resizer_;
    FramePacer& pacer_;
    std::optional<Appearance> drawn_;
    bool hovered_ = false;
    /// The id of the divider that is being dragged.
    std::optional<int> dragged_;
    /// Where the pointer took hold of it, from its corner.
    base::PixelPoint grip_;
};

} // namespace glass::app
