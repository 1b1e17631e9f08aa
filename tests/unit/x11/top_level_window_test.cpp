#include "x11/desktop.hpp"

#include "base/colour.hpp"
#include "base/diagnostics.hpp"
#include "base/geometry.hpp"
#include "config/settings/selection_settings.hpp"
#include "config/settings/window_settings.hpp"
#include "input/events.hpp"
#include "input/input_method_options.hpp"
#include "platform/window_geometry.hpp"
#include "platform/window_listener.hpp"
#include "x11/atoms.hpp"
#include "x11/devices/keyboard.hpp"
#include "x11/owned.hpp"
#include "x11/properties.hpp"
#include "x11/selection/selections.hpp"
#include "x11/window/placement.hpp"
#include "x11/window/top_level_window.hpp"
#include "x11/window/window_identity.hpp"

#include <X11/Xatom.h>
#include <X11/Xutil.h>
#include <algorithm>
#include <array>
#include <csignal>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::x11 {
namespace {

using base::PixelSize;

struct WindowDiary : platform::WindowListener {
    void resized(PixelSize size) override { sizes.push_back(size); }
    void exposed(base::PixelRect) override {}
    void visibilityChanged(bool now) override { visible = now; }
    void frameShown() override { ++frames; }
    void requestsSettled() override { ++settlings; }
    void closeRequested() override { closed = true; }
    void focusChanged(bool now) override { focused = now; }
    void keyEvent(const input::KeyEvent&) override { ++keys; }
    void pointerEvent(const input::PointerEvent&) override {}
    void secureKeyboardLost() override { insecure = true; }
    void dropped(const std::string& text) override { messages.push_back(text); }
    void colourRequested(int code, std::string_view spelling) override {
        messages.push_back(std::to_string(code) + '=' + std::string(spelling));
    }

    std::vector<PixelSize> sizes;
    std::vector<std::string> messages;
    int frames = 0;
    int settlings = 0;
    int keys = 0;
    bool visible = false;
    bool closed = false;
    bool focused = false;
    bool insecure = false;
};

class XWindow : public Desktop {
protected:
    void open(std::string_view geometryText) {
        const platform::WindowGeometry geometry = platform::geometrySetting(geometryText);
        window.emplace(ours, settings, geometry, ClientIdentity{"name", "Class", {"name", "-x"}});
        keyboard.emplace(ours, window->id(), input::InputMethodOptions{});
        window->attach(*keyboard, diary);
        window->open({{10, 20}, {4, 4}}, geometry.gridOr({20, 5}));
        ASSERT_TRUE(eventually([this] { return diary.visible; }));
    }

    void startManager() {
        manager.emplace(
            std::vector<std::string>{"env", "DISPLAY=" + ours.name(), "openbox", "--sm-disable"});
        // It drops requests that come while it starts, so one is repeated until it has an answer.
        const WindowId probe = theirs.createHiddenWindow(NoEventMask);
        const WindowProperty extents{theirs.display(), probe.get(), theirs.atoms().netFrameExtents};
        ASSERT_TRUE(eventually([&] {
            WindowMessage{probe.get(), atom("_NET_REQUEST_FRAME_EXTENTS"), {}}.sendToWindowManager(
                theirs.display());
            return !extents.numbers().empty();
        }));
    }

    Placement& settle() {
        const int before = diary.settlings;
        EXPECT_FALSE(window->placement().settled());
        EXPECT_TRUE(eventually([&] { return diary.settlings > before; }));
        return window->placement();
    }

    std::string text(const char* name) {
        exchange();
        const WindowProperty property{theirs.display(), window->id(), atom(name)};
        return property.bytes().value_or(TypedBytes{None, "(none)"}).bytes;
    }

    void send(XEvent event) {
        event.xany.window = window->id();
        XSendEvent(theirs.display(), window->id(), False, NoEventMask, &event);
        exchange();
    }

    void expectRequestsToTakeEffect() {
        Placement& placement = window->placement();
        placement.move({30, 40});
        EXPECT_EQ(settle().frame().x, 30);
        EXPECT_EQ(placement.frame().y, 40);
        placement.resize({304, 204});
        EXPECT_EQ(settle().size(), (PixelSize{304, 204}));
        const base::PixelRect normal = placement.frame();

        placement.setMaximised({.vertically = true});
        EXPECT_EQ(settle().frame().height, 600);
        EXPECT_EQ(placement.size().width, 304);
        placement.setFullScreen(true);
        EXPECT_EQ(settle().frame(), placement.monitor());
        EXPECT_TRUE(placement.fullScreen());
        placement.setFullScreen(false);
        settle().setMaximised({});
        EXPECT_EQ(settle().frame(), normal);

        diary.sizes.clear();
        window->placement().setMetrics({{13, 27}, {18, 4}}, {30, 10});
        settle();
        EXPECT_THAT(diary.sizes, testing::ElementsAre(PixelSize{408, 274}));
    }

    config::WindowSettings settings;
    WindowDiary diary;
    std::optional<Background> manager;
    std::optional<TopLevelWindow> window;
    std::optional<Keyboard> keyboard;
};

TEST_F(XWindow, ObeysRequestsWithNoManager) {
    open("-10-20");
    EXPECT_EQ(window->placement().frame(), (base::PixelRect{584, 474, 206, 106}));
    EXPECT_THAT(diary.sizes, testing::IsEmpty());
    expectRequestsToTakeEffect();
}

TEST_F(XWindow, ObeysRequestsUnderAManagerAndOutwaitsAFrozenOne) {
    settings.zIconBeep = 10;
    startManager();
    open("-10-20");
    const base::PixelRect frame = window->placement().frame();
    EXPECT_EQ(frame.x + frame.width, 790);
    EXPECT_EQ(frame.y + frame.height, 580);
    expectRequestsToTakeEffect();

    window->setIconName("shell");
    window->placement().setIconified(true);
    EXPECT_TRUE(settle().iconified());
    window->noteOutput();
    EXPECT_EQ(text("WM_ICON_NAME"), "*** shell");
    window->placement().setIconified(false);
    EXPECT_FALSE(settle().iconified());
    EXPECT_EQ(text("WM_ICON_NAME"), "shell");

    manager->signal(SIGSTOP);
    window->placement().raise();
    EXPECT_TRUE(settle().settled());
}

TEST_F(XWindow, GetsItsFirstSizeWithoutTheManagersHelp) {
    XSelectInput(theirs.display(), theirs.root(), SubstructureRedirectMask);
    XSync(theirs.display(), False);
    window.emplace(ours, settings, platform::WindowGeometry{}, ClientIdentity{"name", "Class", {}});
    window->open({{10, 20}, {4, 4}}, {20, 5});
    XWindowAttributes attributes{};
    XGetWindowAttributes(ours.display(), window->id(), &attributes);
    EXPECT_EQ(attributes.width, 204);
    EXPECT_EQ(attributes.override_redirect, False);
    EXPECT_EQ(attributes.map_state, IsUnmapped);
}

TEST_F(XWindow, IsNotMappedAgainUntilTheManagerHasLetGo) {
    open("");
    const WindowProperty state{theirs.display(), window->id(), theirs.atoms().wmState};
    state.setNumbers(state.name, std::array<unsigned long, 2>{NormalState, None});
    exchange();
    const auto mapped = [this] {
        XWindowAttributes attributes{};
        XGetWindowAttributes(ours.display(), window->id(), &attributes);
        return attributes.map_state == IsViewable;
    };
    window->setShown(false);
    window->setShown(true);
    EXPECT_FALSE(mapped());
    state.remove();
    exchange();
    EXPECT_TRUE(mapped());
}

TEST_F(XWindow, DescribesItself) {
    using namespace std::string_literals;
    open("");
    EXPECT_EQ(text("WM_CLASS"), "name\0Class\0"s);
    EXPECT_EQ(text("WM_COMMAND"), "name\0-x\0"s);
    window->setTitle("é");
    EXPECT_EQ(text("WM_NAME"), "\xe9");
    EXPECT_EQ(text("_NET_WM_NAME"), "é");
    // sameName does not stand in the way of undoing another client's change.
    XStoreName(theirs.display(), window->id(), "other");
    EXPECT_EQ(text("WM_NAME"), "other");
    window->setTitle("é");
    EXPECT_EQ(text("WM_NAME"), "\xe9");

    window->setProperty("NOTE", "value");
    EXPECT_EQ(text("NOTE"), "value");
    window->setProperty("NOTE", std::nullopt);
    EXPECT_EQ(text("NOTE"), "(none)");
}

TEST_F(XWindow, CountsFramesInFlight) {
    open("");
    window->endFrame();
    window->endFrame();
    EXPECT_EQ(window->framesInFlight(), 2);
    exchange();
    EXPECT_EQ(window->framesInFlight(), 0);
    EXPECT_EQ(diary.frames, 2);
}

TEST_F(XWindow, HasTheFocusWhenKeysWouldComeToIt) {
    open("+0+0");
    ::Display* display = theirs.display();
    const auto focusedWithPointerAt = [&](int place) {
        XWarpPointer(display, None, theirs.root(), 0, 0, 0, 0, place, place);
        exchange();
        return diary.focused;
    };
    EXPECT_TRUE(focusedWithPointerAt(50));
    EXPECT_FALSE(focusedWithPointerAt(500));
    XSetInputFocus(display, window->id(), RevertToNone, CurrentTime);
    EXPECT_TRUE(focusedWithPointerAt(50));
    for (const bool quiet : {false, true}) {
        settings.quietGrab = quiet;
        XGrabKeyboard(display, theirs.root(), False, GrabModeAsync, GrabModeAsync, CurrentTime);
        EXPECT_EQ(focusedWithPointerAt(500), quiet);
        XUngrabKeyboard(display, CurrentTime);
        EXPECT_TRUE(focusedWithPointerAt(50));
    }
    XSetInputFocus(display, None, RevertToNone, CurrentTime);
    EXPECT_FALSE(focusedWithPointerAt(60));
}

TEST_F(XWindow, TakesMadeUpEventsOnlyAsAllowed) {
    open("");
    XEvent key{};
    key.xkey = {.type = KeyPress, .keycode = XKeysymToKeycode(theirs.display(), 'a')};
    XEvent colour{};
    colour.xclient = {.type = ClientMessage, .message_type = atom("XTERM_CONTROL"), .format = 8};
    std::ranges::copy(std::string_view("11;#123456"), colour.xclient.data.b);
    for (const bool allowed : {false, true}) {
        settings.allowSendEvents = allowed;
        settings.colourEvents[1] = allowed;
        send(key);
        send(colour);
    }
    EXPECT_EQ(diary.keys, 1);
    EXPECT_THAT(diary.messages, testing::ElementsAre("11=#123456"));
}

TEST_F(XWindow, SecuresTheKeyboardUntilItIsHidden) {
    open("");
    ASSERT_TRUE(window->secureKeyboard(true));
    EXPECT_EQ(XGrabKeyboard(theirs.display(), theirs.root(), False, GrabModeAsync, GrabModeAsync,
                            CurrentTime),
              AlreadyGrabbed);
    window->setShown(false);
    exchange();
    EXPECT_TRUE(diary.insecure);
    EXPECT_FALSE(diary.visible);
}

TEST_F(XWindow, IsUrgentFromTheBellUntilFocused) {
    open("+0+0");
    const auto urgent = [this] {
        exchange();
        const XlibMemory<XWMHints> hints(XGetWMHints(theirs.display(), window->id()));
        return (hints->flags & XUrgencyHint) != 0;
    };
    window->ringBell({.audible = false, .urgent = true});
    EXPECT_TRUE(urgent());
    XSetInputFocus(theirs.display(), window->id(), RevertToNone, CurrentTime);
    EXPECT_FALSE(urgent());
}

TEST_F(XWindow, AcceptsADrop) {
    open("");
    const Atoms& atoms = theirs.atoms();
    const config::SelectionSettings selectionSettings;
    Selections source(theirs, selectionSettings);
    source.offer("XdndSelection", std::make_shared<const std::string>("dropped é"));
    exchange();
    const WindowId dragger = theirs.createHiddenWindow(NoEventMask);
    std::vector<Atom> accepted;
    const auto route = theirs.route(dragger.get(), [&accepted](const XEvent& event) {
        accepted.push_back(event.xclient.data.l[1] == 1 ? event.xclient.message_type : None);
    });
    for (const Atom step : {atoms.xdndEnter, atoms.xdndPosition, atoms.xdndDrop}) {
        const Atom type = step == atoms.xdndEnter ? atoms.plainTextUtf8 : None;
        WindowMessage{window->id(), step, {dragger.get(), 0, type}}.send(theirs.display());
    }
    EXPECT_TRUE(eventually([&accepted] { return accepted.size() == 2; }));
    EXPECT_THAT(accepted, testing::ElementsAre(atoms.xdndStatus, atoms.xdndFinished));
    EXPECT_THAT(diary.messages, testing::ElementsAre("dropped é"));
}

TEST_F(XWindow, LivesAndEndsInsideAnotherWindow) {
    settings.into = "0x1234567";
    EXPECT_THROW(open(""), base::Failure);

    WindowId host(theirs.display(),
                  XCreateSimpleWindow(theirs.display(), theirs.root(), 100, 50, 300, 200, 0, 0, 0));
    XMapWindow(theirs.display(), host.get());
    exchange();
    settings.into = std::to_string(host.get());
    open("+5+6");
    EXPECT_EQ(window->placement().origin(), (base::PixelPoint{105, 56}));
    host = {};
    exchange();
    EXPECT_TRUE(diary.closed);
}

TEST_F(XWindow, ConnectionKnowsEverySpellingOfAColour) {
    EXPECT_EQ(ours.lookUpColour("sky blue"), base::Rgb::fromPacked(0x87ceeb));
    EXPECT_EQ(ours.lookUpColour("rgbi:1/0/0"), base::Rgb::fromPacked(0xff0000));
    EXPECT_TRUE(ours.lookUpColour("CIELab:50/0/0"));
    EXPECT_FALSE(ours.lookUpColour("no such colour"));
    EXPECT_EQ(ours.pixelOf({0x12, 0x34, 0x56}), 0x123456U);
}

} // namespace
} // namespace glass::x11
