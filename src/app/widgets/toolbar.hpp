#pragma once

#include "app/resizer.hpp"
#include "app/widgets/menus.hpp"

namespace glass::app {

/// A row of the menus' titles along the top of the window.
class Toolbar final : public SceneLayer, public InputLayer {
public:
    Toolbar(config::BarSettings& settings, Layout& layout, view::GlyphCache& glyphs,
            view::TopLevel& window, Presenter& presenter, Resizer& resizer, Menus& menus,
            PopupMenu& popup);

    [[nodiscard]] bool shown() const { return settings_.toolbar; }
    void setShown(bool shown);
    /// Takes the room that the settings now ask for. The window is left for the caller to fit.
    void claimRoom() { layout_.insets.top = shown() ? settings_.menuHeight : 0; }

    void prepare(view::Scene& scene, view::Renderer& renderer) override;
    bool paint(view::Painter& painter, bool textPainted) override;
    bool takeKey(const input::KeyEvent& event) override;
    bool takePointer(const input::PointerEvent& event) override;

private:
    static constexpr int noButton = -1;

    /// All that its pixels follow from.
    struct Look {
        view::WidgetColours colours;
        int lit = noButton;
        std::uint64_t borderDrawings = 0;
        bool operator==(const Look&) const = default;
    };

    [[nodiscard]] base::PixelRect area() const;
    [[nodiscard]] base::PixelRect buttonArea(int index) const;
    [[nodiscard]] int buttonAt(base::PixelPoint point) const;
    void open(int index);

    config::BarSettings& settings_;
    Layout& layout_;
    view::GlyphCache& glyphs_;
    view::TopLevel& window_;
    Presenter& presenter_;
    Resizer& resizer_;
    Menus& menus_;
    PopupMenu& popup_;
    const view::Renderer* renderer_ = nullptr;
    std::optional<Look> drawn_;
    int opened_ = noButton;
    int hovered_ = noButton;
    bool underPointer_ = false;
};

} // namespace glass::app
