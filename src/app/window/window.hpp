#pragma once

#include "app/invocation.hpp"
#include "app/pane/pane.hpp"
#include "app/services.hpp"
#include "app/window/active_icon.hpp"
#include "app/window/bell.hpp"
#include "app/window/frame_pacer.hpp"
#include "app/window/host/pane_host.hpp"
#include "app/window/input_router.hpp"
#include "app/window/layer_order.hpp"
#include "app/window/menus/menu_table.hpp"
#include "app/window/menus/menus.hpp"
#include "app/window/menus/popup_menu.hpp"
#include "app/window/menus/toolbar.hpp"
#include "app/window/presenter.hpp"
#include "app/window/resizer.hpp"
#include "app/window/tabs/arrangement_owner.hpp"
#include "app/window/tabs/close_question.hpp"
#include "app/window/tabs/dividers.hpp"
#include "app/window/tabs/pane_set.hpp"
#include "app/window/tabs/split_tree.hpp"
#include "app/window/tabs/tab.hpp"
#include "app/window/tabs/tab_bar.hpp"
#include "app/window/window_fonts.hpp"
#include "base/geometry.hpp"
#include "base/subscribers.hpp"
#include "config/settings.hpp"
#include "config/settings/window_settings.hpp"
#include "input/bindings/translations.hpp"
#include "input/events.hpp"
#include "io/event_loop.hpp"
#include "platform/window.hpp"
#include "platform/window_geometry.hpp"
#include "platform/window_listener.hpp"
#include "widgets/menu.hpp"

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

namespace glass::app {

/// A window of the desktop, with its font, menus, bars and panes.
class Window final : platform::WindowListener, FramePacer::Client {
public:
    class Listener {
    public:
        virtual ~Listener() = default;

        virtual void perform(Window& window, PaneHost& host, std::string_view action,
                             const Invocation& invocation) = 0;
        /// Says whether a menu's entry is checked, and whether it can be chosen.
        virtual void markMenuItem(Window& window, PaneHost& host, widgets::MenuItem& item,
                                  const MenuEntry& entry) = 0;
        virtual bool isIdle(Window& window, const input::ActionCall& call) = 0;
        /// Makes a window, not yet open, for a pane that leaves this one. Throws base::Failure.
        virtual Window& addWindow() = 0;
        /// The pane is about to be destroyed.
        virtual void paneClosing(const Pane& pane) = 0;
        /// A pane is never destroyed from within its own callback. This asks for a call of
        /// removeClosedPanes() from the event loop.
        virtual void panesClosed() = 0;
    };

    /// The command line's geometry, -into, -iconic and the like are meant for the `first` window.
    /// It must be opened before the loop turns. Throws base::Failure.
    Window(const Services& services, Listener& listener, bool first);
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;
    ~Window() override;

    /// Opens the window and starts its first pane. Throws base::Failure.
    void open(const PaneRequest& request);
    /// Each opens another pane, and makes it current. If it cannot, it reports a fault.
    void openTab(const PaneRequest& request) { addPane(request, std::nullopt); }
    void split(SplitDirection direction, const PaneRequest& request) {
        addPane(request, direction);
    }
    [[nodiscard]] PaneSet& panes() { return panes_; }
    /// Closes every pane, once the event at hand has been handled.
    void close();
    /// Does the same, but asks first if that would end programs in a window of several panes.
    void closeForUser();
    /// If this leaves no pane, the window must be destroyed at once.
    void removeClosedPanes();
    /// Saves what can be saved and hangs up, for when the process must end without destructors.
    void abandon();
    /// Fits the window to a configuration that was read again, and shows what was wrong with it.
    void reloaded(const std::vector<std::string>& messages);

    /// Hands the open window's tabs and panes over. Closing the window then closes none of the
    /// owner's programs, and so asks no question.
    void setOwner(std::unique_ptr<ArrangementOwner> owner);
    /// Makes a pane for follow(). Throws base::Failure.
    std::unique_ptr<PaneHost> makeHost(const PaneRequest& request);
    /// See PaneSet::follow(). It must not be called from within a pane's callback.
    void follow(std::span<const TabPlan> plans, int currentKey,
                std::vector<std::unique_ptr<PaneHost>> added);
    [[nodiscard]] const Services& services() const { return services_; }
    [[nodiscard]] base::PixelSize cellSize() { return fonts_.glyphs().metrics().cell; }

    [[nodiscard]] bool keyboardSecured() const { return keyboardSecured_; }
    void secureKeyboard(bool secure);
    [[nodiscard]] bool allowsSendEvents() const { return platformSettings_.allowSendEvents; }
    void allowSendEvents(bool allow);

    /// What an action may name as a parameter.
    auto parts() {
        return std::tie(*this, *native_, fonts_, pacer_, panes_, resizer_, popup_, menus_, toolbar_,
                        tabBar_, question_, activeIcon_, router_.bindings());
    }

private:
    void resized(base::PixelSize size) override;
    void scaleChanged() override;
    void exposed(base::PixelRect area) override;
    void visibilityChanged(bool visible) override;
    void frameShown() override { pacer_.retry(); }
    void requestsSettled() override;
    void closeRequested() override;
    void focusChanged(bool focused) override { router_.focusChanged(focused); }
    void keyEvent(const input::KeyEvent& event) override { router_.keyEvent(event); }
    void preeditChanged(const input::Preedit& preedit) override;
    void pointerEvent(const input::PointerEvent& event) override { router_.pointerEvent(event); }
    void scrolled(const input::ScrollEvent& event) override;
    void secureKeyboardLost() override;
    void dropped(const std::string& text) override;
    void colourRequested(int code, std::string_view spelling) override;

    bool readyForFrame() override { return presenter_.readyForFrame(); }
    void drawFrame(bool whole) override { presenter_.drawFrame(whole); }

    void openWith(std::unique_ptr<Pane> pane);
    std::unique_ptr<PaneHost> hostFor(std::unique_ptr<Pane> pane);
    void addPane(const PaneRequest& request, std::optional<SplitDirection> direction);
    /// To be called before a pane leaves the window.
    void forget(const PaneHost& host);
    void moveToNewWindow(PaneHost& host);
    void startPane(PaneHost& host);
    void showSecured(bool secured);
    void followSettings();
    void rearrange();

    // Each part is given only parts that stand above it.
    const Services& services_;
    const config::Settings& settings_ = services_.configuration.settings();
    Listener& listener_;
    bool first_;
    /// The window system reads this copy, in which a menu can switch allowSendEvents.
    config::WindowSettings platformSettings_;
    platform::WindowGeometry geometry_;
    std::unique_ptr<platform::Window> native_;
    WindowFonts fonts_{services_, *native_};
    Bell bell_{settings_.window, *native_};
    FramePacer pacer_{services_.loop, *this, settings_.scrolling};
    /// It is empty until all parts have been built, and again before any is destroyed.
    PaneSet panes_{[this] { rearrange(); }};
    Resizer resizer_{settings_.window, *native_, fonts_.glyphs(), panes_, pacer_};
    PopupMenu popup_{services_.loop, *native_};
    Menus menus_;
    Toolbar toolbar_{
        services_.configuration, *native_, fonts_.glyphs(), pacer_, resizer_, menus_, popup_};
    Dividers dividers_{*native_, fonts_.glyphs(), panes_, resizer_, pacer_};
    CloseQuestion question_{settings_.panes, *native_, fonts_.glyphs(), panes_, pacer_};
    TabBar tabBar_{*native_, fonts_.glyphs(),
                   panes_,   resizer_,
                   pacer_,   menus_,
                   popup_,   [this](Tab& tab) { question_.close(tab.panes(), "tab"); }};
    Chrome chrome_{toolbar_, tabBar_, dividers_, question_, popup_};
    ActiveIcon activeIcon_{settings_, native_->icon(), fonts_.loader(), panes_, pacer_};
    Presenter presenter_{settings_.window, *native_, fonts_.glyphs(), pacer_,
                         panes_,           resizer_, chrome_,         activeIcon_};
    InputRouter router_{
        services_.configuration, native_->keyboard().modifierMap(), panes_, chrome_,
        [this](const input::ActionCall& call) { return listener_.isIdle(*this, call); }};

    std::unique_ptr<ArrangementOwner> owner_;
    bool keyboardSecured_ = false;
    io::Timer afterStart_;
    std::vector<base::Subscription> subscriptions_;
};

} // namespace glass::app
