#pragma once

#include "app/resizer.hpp"

namespace glass::app {

/// Carries out what a program asks of the window.
class WindowRequests final : public vt::WindowPort, public vt::LabelPort, public vt::PointerPort {
public:
    WindowRequests(view::Surface& surface, const Layout& layout, Resizer& resizer,
                   ProgramLink& link, Presenter& presenter)
        : surface_(surface), window_(surface.window()), layout_(layout), resizer_(resizer),
          link_(link), presenter_(presenter) {}

    /// Makes the program wait until the window system has answered.
    void awaitWindow();
    /// The window system has answered.
    void settled();

    void perform(vt::WindowAction action) override;
    void moveWindow(base::PixelPoint position) override;
    void resizeTextArea(base::PixelSize size) override;
    void resizeGrid(base::GridSize size) override;
    vt::WindowFacts windowFacts() override;
    base::PixelSize cellSize() override { return layout_.cell(); }

    void setTitle(std::string_view text) override { window_.setTitle(text); }
    void setIconName(std::string_view text) override { window_.setIconName(text); }
    void setIcon(std::string_view name) override { window_.setIcon(name); }
    void setPointerShape(std::string_view name) override { window_.setPointerShape(name); }
    void setProperty(std::string_view name, std::optional<std::string_view> value) override {
        window_.setProperty(name, value);
    }

    std::optional<std::pair<vt::PointerPlace, input::Buttons>> queryPointer() override;

private:
    view::Surface& surface_;
    view::TopLevel& window_;
    const Layout& layout_;
    Resizer& resizer_;
    ProgramLink& link_;
    Presenter& presenter_;
    bool awaited_ = false;
};

} // namespace glass::app
