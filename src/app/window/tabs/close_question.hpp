#pragma once

#include "app/layer.hpp"
#include "app/window/frame_pacer.hpp"
#include "app/window/tabs/pane_set.hpp"
#include "base/geometry.hpp"
#include "config/settings/pane_settings.hpp"
#include "font/glyph_cache.hpp"
#include "input/events.hpp"
#include "platform/window.hpp"
#include "render/painter.hpp"
#include "widgets/question_box.hpp"

#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace glass::app {

/// Closes panes for the user, and asks first if that would end a program other than a shell.
class CloseQuestion final : public InputLayer {
public:
    CloseQuestion(const config::PaneSettings& settings, platform::Window& window,
                  font::GlyphCache& glyphs, PaneSet& panes, FramePacer& pacer)
        : settings_(settings), window_(window), glyphs_(glyphs), panes_(panes), pacer_(pacer) {}

    /// `what` is the word for the panes together: "window", "tab" or "pane".
    void close(std::span<PaneHost* const> hosts, std::string_view what);
    /// To be called before a pane is destroyed.
    void forget(const PaneHost& host);

    /// The question while it is open, or null.
    [[nodiscard]] const widgets::QuestionBox* box() const { return box_ ? &*box_ : nullptr; }
    /// What the question covers, which is nothing unless it is open.
    base::PixelRect layOut();
    bool paint(render::Painter& painter);

    bool takeKey(const input::KeyEvent& event) override;
    bool takePointer(const input::PointerEvent& event) override;

private:
    void answer(bool closes);

    const config::PaneSettings& settings_;
    platform::Window& window_;
    font::GlyphCache& glyphs_;
    PaneSet& panes_;
    FramePacer& pacer_;
    std::vector<PaneHost*> hosts_;
    std::optional<widgets::QuestionBox> box_;
    std::optional<widgets::QuestionBox::Button> pressed_;
};

} // namespace glass::app
