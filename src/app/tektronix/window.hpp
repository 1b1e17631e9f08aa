#pragma once

#include "app/tektronix/copier.hpp"
#include "app/tektronix/mode.hpp"
#include "app/tektronix/presenter.hpp"
#include "app/widgets/popup_menu.hpp"

namespace glass::app {

/// The Tektronix emulator in its window.
class TekWindow final : view::WindowListener, tek::Host {
public:
    /// Opens the window without showing it. `onClose` runs when the user asks to close it.
    TekWindow(const TekSurroundings& around, std::function<void()> onClose);

    view::TopLevel& window() { return surface_->window(); }
    /// Whether the program's output comes here.
    void setActive(bool active) { active_ = active; }
    /// Returns whether it was the answer to the program's request for graphic input.
    bool takeGinKey(const input::KeyEvent& event);
    void reconfigure();

private:
    void open();
    /// Follows whatever has changed: the colours, the emulator's state, the prompt.
    void refresh();
    [[nodiscard]] TekLook look() const;

    void sendTekReply(std::string_view bytes) override { around_.link.sendReply(bytes); }
    void ringTekBell() override;
    void runTekOsc(std::string_view command) override;
    void copyTekPage() override { copier.copyForProgram(); }
    tek::Point tekCrosshair() override;

    void resized(base::PixelSize /*size*/) override { presenter.pacer.requestFrame(); }
    void exposed(base::PixelRect area) override { surface_->expose(area); }
    void visibilityChanged(bool visible) override { presenter.setVisible(visible); }
    void frameShown() override { presenter.pacer.retry(); }

    void closeRequested() override { onClose_(); }
    void focusChanged(bool focused) override;
    void keyEvent(const input::KeyEvent& event) override;
    void pointerEvent(const input::PointerEvent& event) override;

    void dropped(std::string text) override { around_.typist.paste(text); }

    const TekSurroundings& around_;
    const config::Settings& settings_;
    std::function<void()> onClose_;
    config::WindowSettings windowSettings_;
    view::WindowGeometry geometry_;
    std::unique_ptr<view::Surface> surface_;
    PopupMenu popup_{around_.loop, *surface_};
    Bindings bindings_;
    std::optional<base::PixelPoint> pointer_;
    io::Timer flash_;
    io::SleepHook refresher_;
    bool active_ = false;
    bool focused_ = false;

public:
    tek::Emulator emulator;
    TekCopier copier;
    TekPresenter presenter;
};

} // namespace glass::app
