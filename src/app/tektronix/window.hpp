#pragma once

#include "app/invocation.hpp"
#include "app/pane/input/input_writer.hpp"
#include "app/tektronix/copier.hpp"
#include "app/tektronix/mode.hpp"
#include "app/tektronix/presenter.hpp"
#include "app/window/bell.hpp"
#include "app/window/bindings.hpp"
#include "app/window/menus/popup_menu.hpp"
#include "base/geometry.hpp"
#include "base/subscribers.hpp"
#include "config/settings.hpp"
#include "config/settings/window_settings.hpp"
#include "input/events.hpp"
#include "io/event_loop.hpp"
#include "io/session.hpp"
#include "platform/window.hpp"
#include "platform/window_geometry.hpp"
#include "platform/window_listener.hpp"
#include "tek/emulator.hpp"
#include "tek/page.hpp"
#include "vt/terminal.hpp"

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace glass::app {

/// The Tektronix emulator in its window.
class TekWindow final : platform::WindowListener, tek::Host {
public:
    /// Opens the window without showing it. `onClose` runs when the user asks to close it.
    TekWindow(const TekContext& context, std::function<void()> onClose);

    platform::Window& window() { return *window_; }
    /// Whether the program's output comes here.
    void setActive(bool active) { active_ = active; }
    /// Returns whether it was the answer to the program's request for graphic input.
    bool takeGinKey(const input::KeyEvent& event);

private:
    void open();
    void loadBindings();
    void setLabels(const std::optional<std::string>& title,
                   const std::optional<std::string>& iconName);
    /// Follows whatever has changed: the colours, the emulator's state, the prompt.
    void refresh();
    [[nodiscard]] TekOverlay overlay() const;

    void sendTekReply(std::string_view bytes) override {
        context_.pane.part<io::Session>().channel().reply(bytes);
    }
    void ringTekBell() override;
    void runTekOsc(std::string_view command) override;
    void copyTekPage() override { copier.copyForProgram(); }
    tek::Point tekCrosshair() override;

    void resized(base::PixelSize /*size*/) override { presenter.pacer.requestFrame(); }
    void exposed(base::PixelRect area) override {
        if (!window_->surface().expose(area)) {
            presenter.pacer.requestWholeFrame();
        }
    }
    void visibilityChanged(bool visible) override { presenter.setVisible(visible); }
    void frameShown() override { presenter.pacer.retry(); }

    void closeRequested() override { onClose_(); }
    void focusChanged(bool focused) override;
    void keyEvent(const input::KeyEvent& event) override;
    void pointerEvent(const input::PointerEvent& event) override;

    void dropped(const std::string& text) override {
        context_.pane.part<InputWriter>().paste(text);
    }

    const TekContext& context_;
    const config::Settings& settings_;
    vt::Terminal& terminal_;
    std::function<void()> onClose_;
    config::WindowSettings windowSettings_;
    platform::WindowGeometry geometry_;
    std::unique_ptr<platform::Window> window_;
    Bell bell_{settings_.window, *window_};
    PopupMenu popup_{context_.window.services.loop, *window_};
    Perform perform_;
    Bindings bindings_;
    std::optional<base::PixelPoint> pointer_;
    io::Timer flash_;
    io::SleepHook refresher_;
    base::Subscription reload_;
    bool active_ = false;
    bool focused_ = false;

public:
    tek::Emulator emulator;
    TekCopier copier;
    TekPresenter presenter;
};

} // namespace glass::app
