#include "x11/window/top_level_window.hpp"

#include "base/strings.hpp"
#include "input/events.hpp"
#include "x11/atoms.hpp"
#include "x11/devices/event_state.hpp"
#include "x11/devices/keyboard.hpp"
#include "x11/text_encoding.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>

namespace glass::x11 {

namespace {

constexpr long topLevelEvents = KeyPressMask | KeyReleaseMask | ButtonPressMask |
                                ButtonReleaseMask | PointerMotionMask | EnterWindowMask |
                                LeaveWindowMask | FocusChangeMask | ExposureMask |
                                VisibilityChangeMask | StructureNotifyMask | PropertyChangeMask;

/// Atoms last as long as the server does, so output may not make long ones.
constexpr std::size_t longestPropertyName = 255;

WindowId createTopLevel(const Connection& connection, const Translucency& translucency) {
    XSetWindowAttributes attributes{};
    attributes.event_mask = topLevelEvents;
    // What is there stays through a resize, and does not flash.
    attributes.bit_gravity = NorthWestGravity;
    const unsigned long mask = CWEventMask | CWBitGravity | translucency.describe(attributes);
    return {connection.display(), XCreateWindow(connection.display(), connection.root(), 0, 0, 1, 1,
                                                0, translucency.depth(), InputOutput,
                                                translucency.visual(), mask, &attributes)};
}

template <class XPointerEvent>
input::PointerEvent pointerEventOf(input::PointerEvent::Kind kind, const XPointerEvent& event) {
    return {.kind = kind,
            .position = {event.x, event.y},
            .realModifiers = modifiersIn(event.state),
            .buttons = buttonsIn(event.state),
            .milliseconds = static_cast<std::uint32_t>(event.time)};
}

} // namespace

TopLevelWindow::TopLevelWindow(Connection& connection, const config::WindowSettings& settings,
                               const platform::WindowGeometry& geometry,
                               const ClientIdentity& identity)
    : connection_(connection), display_(connection.display()), settings_(settings),
      geometry_(geometry), parent_(windowNamed(display_, "-into", settings.into)),
      translucency_(connection, settings), window_(createTopLevel(connection, translucency_)),
      id_(window_.get()), state_(connection, id_),
      placement_(connection, id_, parent_, settings, state_,
                 {[this](base::PixelSize size) { listener_->resized(size); },
                  [this] { listener_->requestsSettled(); }}),
      hints_(connection, id_, identity.leaderOf(id_), settings), labels_(connection, id_, settings),
      bell_(connection, id_, settings, state_, hints_, labels_),
      embedding_(connection, id_, parent_), userTime_(connection, id_),
      pointerShape_(display_, id_, settings),
      drops_(connection, id_, [this](const std::string& text) { listener_->dropped(text); }),
      fence_(connection.createHiddenWindow(PropertyChangeMask)),
      fenceRoute_(connection.route(fence_.get(),
                                   [this](const XEvent& event) {
                                       if (event.type == PropertyNotify && framesInFlight_ > 0) {
                                           --framesInFlight_;
                                           listener_->frameShown();
                                       }
                                   })),
      route_(connection.route(id_, [this](XEvent& event) { handle(event); })) {
    writeIdentity(connection, id_, identity, settings);
    // The child may use WINDOWID at once.
    XFlush(display_);
}

void TopLevelWindow::attach(Keyboard& keyboard, platform::WindowListener& listener) {
    keyboard_ = &keyboard;
    listener_ = &listener;
    keyboard.setReceiver([&listener](const input::KeyEvent& key) { listener.keyEvent(key); });
}

void TopLevelWindow::open(const platform::WindowMetrics& metrics, base::GridSize grid) {
    const auto bypassManager = [this](bool bypass) {
        XSetWindowAttributes attributes{.override_redirect = bypass ? True : False};
        XChangeWindowAttributes(display_, id_, CWOverrideRedirect, &attributes);
    };
    // A window manager that is still starting may drop the request, and show a single pixel.
    bypassManager(true);
    placement_.prepare(geometry_, metrics, grid);
    bypassManager(settings_.overrideRedirect);
    hints_.prepare();
    embedding_.enter(placement_.wantedPosition(), !settings_.startUnmapped);
    if (!settings_.startUnmapped) {
        setShown(true);
    }
}

void TopLevelWindow::setShown(bool shown) {
    embedding_.declare(shown);
    if (shown) {
        userTime_.write();
        state_.show();
    } else {
        state_.withdraw();
    }
    XFlush(display_);
}

void TopLevelWindow::endFrame() {
    ++framesInFlight_;
    WindowProperty{display_, fence_.get(), connection_.atoms().frameFence}.touch();
    XFlush(display_);
}

void TopLevelWindow::setProperty(std::string_view name, std::optional<std::string_view> value) {
    if (name.empty() || name.size() > longestPropertyName) {
        return;
    }
    const Atom atom = XInternAtom(display_, std::string(name).c_str(), value ? False : True);
    if (atom == None) {
        return;
    }
    if (value) {
        const TypedBytes text = encodeIcccmText(connection_, std::string(*value));
        property(atom).setBytes(text.type, text.bytes);
    } else {
        property(atom).remove();
    }
}

void TopLevelWindow::setColours(base::Rgb background, base::Rgb border) {
    XSetWindowBackground(display_, id_,
                         translucency_.pixelOf(background, translucency_.backgroundAlpha()));
    XSetWindowBorder(display_, id_, translucency_.pixelOf(border, 255));
}

void TopLevelWindow::handle(XEvent& event) {
    switch (event.type) {
    case KeyPress:
    case KeyRelease: handleKey(event.xkey); break;
    case EnterNotify:
    case LeaveNotify: handleFocus(event); [[fallthrough]];
    case ButtonPress:
    case ButtonRelease:
    case MotionNotify: handlePointer(event); break;
    case FocusIn:
    case FocusOut: handleFocus(event); break;
    case GraphicsExpose:
        listener_->exposed({event.xgraphicsexpose.x, event.xgraphicsexpose.y,
                            event.xgraphicsexpose.width, event.xgraphicsexpose.height});
        break;
    case Expose:
        listener_->exposed(
            {event.xexpose.x, event.xexpose.y, event.xexpose.width, event.xexpose.height});
        break;
    case VisibilityNotify: setVisible(event.xvisibility.state != VisibilityFullyObscured); break;
    case UnmapNotify:
        setVisible(false);
        loseSecureKeyboard();
        grabs_.loseCapture();
        break;
    case DestroyNotify:
        // The window that ours was embedded in has gone, and taken it along.
        if (event.xany.send_event == False) {
            window_.release();
            setVisible(false);
            listener_->closeRequested();
        }
        break;
    case ClientMessage: handleMessage(event.xclient); break;
    }
}

void TopLevelWindow::handleKey(const XKeyEvent& event) {
    if (event.send_event == True && (!settings_.allowSendEvents || grabs_.keyboardSecured())) {
        return;
    }
    hints_.setUrgent(false);
    keyboard_->take(event);
}

void TopLevelWindow::handlePointer(const XEvent& event) {
    using enum input::PointerEvent::Kind;
    if (event.xany.send_event == True && !settings_.allowSendEvents) {
        return;
    }
    input::PointerEvent pointer;
    if (event.type == MotionNotify) {
        pointer = pointerEventOf(motion, event.xmotion);
    } else if (event.type == EnterNotify || event.type == LeaveNotify) {
        pointer = pointerEventOf(event.type == EnterNotify ? enter : leave, event.xcrossing);
    } else {
        pointer = pointerEventOf(event.type == ButtonPress ? press : release, event.xbutton);
        pointer.button = static_cast<int>(event.xbutton.button);
    }
    pointer.modifiers = keyboard_->modifiers(pointer.realModifiers);
    if (pointer.kind == press && !focused_) {
        embedding_.requestFocus(event.xbutton.time);
    }
    pointerShape_.noteEvent(pointer.kind == motion);
    listener_->pointerEvent(pointer);
}

void TopLevelWindow::handleFocus(const XEvent& event) {
    if (grabs_.isEcho(event)) {
        return;
    }
    if (event.type == FocusOut &&
        (event.xfocus.mode == NotifyUngrab || event.xfocus.mode == NotifyGrab)) {
        loseSecureKeyboard();
    }
    focus_.handle(event, settings_.quietGrab);
    reportFocus();
}

void TopLevelWindow::loseSecureKeyboard() {
    if (grabs_.keyboardSecured()) {
        secureKeyboard(false);
        listener_->secureKeyboardLost();
    }
}

void TopLevelWindow::handleMessage(const XClientMessageEvent& message) {
    const Atoms& atoms = connection_.atoms();
    if (message.message_type == atoms.xtermControl && message.format == 8) {
        handleColourMessage(message);
    } else if (message.message_type == atoms.xembed) {
        embedding_.handle(message, focus_);
        reportFocus();
    } else if (message.message_type == atoms.wmProtocols) {
        const Atom protocol = message.data.l[0];
        if (protocol == atoms.wmDeleteWindow) {
            listener_->closeRequested();
        } else if (protocol == atoms.netWmPing) {
            WindowMessage answer{connection_.root(), atoms.wmProtocols, {}};
            std::ranges::copy(message.data.l, answer.data.begin());
            answer.sendToWindowManager(display_);
        }
    }
}

void TopLevelWindow::handleColourMessage(const XClientMessageEvent& message) {
    constexpr int firstCode = 10;
    const std::string_view bytes(message.data.b, sizeof message.data.b);
    const auto [number, spelling] = base::splitOnce(base::splitOnce(bytes, '\0').first, ';');
    const int code = base::parseInteger(number).value_or(0);
    if (code >= firstCode && code - firstCode < static_cast<int>(settings_.colourEvents.size()) &&
        settings_.colourEvents[code - firstCode]) {
        listener_->colourRequested(code, spelling);
    }
}

void TopLevelWindow::setVisible(bool visible) {
    if (visible != std::exchange(visible_, visible)) {
        listener_->visibilityChanged(visible);
    }
}

void TopLevelWindow::reportFocus() {
    if (focus_.focused() == focused_) {
        return;
    }
    focused_ = !focused_;
    if (focused_) {
        hints_.setUrgent(false);
    }
    translucency_.lookForCompositor();
    keyboard_->setFocused(focused_);
    listener_->focusChanged(focused_);
}

} // namespace glass::x11
