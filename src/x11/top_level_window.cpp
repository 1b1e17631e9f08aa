#include "x11/top_level_window.hpp"

#include "base/host.hpp"
#include "base/strings.hpp"
#include "x11/keyboard.hpp"
#include "x11/monitors.hpp"
#include "x11/text_encoding.hpp"

#include <X11/XKBlib.h>
#include <X11/Xatom.h>
#include <X11/Xutil.h>
#include <clocale>
#include <fmt/core.h>

namespace glass::x11 {

namespace {

constexpr long topLevelEvents = KeyPressMask | KeyReleaseMask | ButtonPressMask |
                                ButtonReleaseMask | PointerMotionMask | EnterWindowMask |
                                LeaveWindowMask | FocusChangeMask | ExposureMask |
                                VisibilityChangeMask | StructureNotifyMask | PropertyChangeMask;

/// Atoms last as long as the server does, so output may not make long ones.
constexpr std::size_t longestPropertyName = 255;

enum class EmbedMessage { embedded, activate, deactivate, requestFocus, focusIn, focusOut };

::Window windowNamed(::Display* display, std::string_view option, const std::string& spelling) {
    if (spelling.empty()) {
        return None;
    }
    if (spelling == "root") {
        return XDefaultRootWindow(display);
    }
    char* end = nullptr;
    const ::Window parent = std::strtoul(spelling.c_str(), &end, 0);
    XWindowAttributes attributes{};
    if (*end != '\0' || parent >> 29 != 0 ||
        XGetWindowAttributes(display, parent, &attributes) == 0 ||
        attributes.c_class != InputOutput || attributes.root != XDefaultRootWindow(display)) {
        throw base::Failure(fmt::format("{} {}: this screen has no such window", option, spelling));
    }
    return parent;
}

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
            .state = event.state,
            .milliseconds = static_cast<std::uint32_t>(event.time)};
}

} // namespace

TopLevelWindow::TopLevelWindow(Connection& connection, const config::WindowSettings& settings,
                               const view::WindowGeometry& geometry, const ClientIdentity& identity)
    : connection_(connection), display_(connection.display()), settings_(settings),
      geometry_(geometry), parent_(windowNamed(display_, "-into", settings.into)),
      translucency_(connection, settings), window_(createTopLevel(connection, translucency_)),
      id_(window_.get()), leader_(identity.leader != None ? identity.leader : id_),
      placement_(connection, id_, parent_, settings,
                 {[this](base::PixelSize size) { listener_->resized(size); },
                  [this] { listener_->requestsSettled(); }}),
      labels_(connection, id_, settings), pointer_(display_, id_, settings),
      drops_(connection, id_, [this](std::string text) { listener_->dropped(std::move(text)); }),
      startsIconic_(settings.iconic), fence_(connection.createHiddenWindow(PropertyChangeMask)),
      fenceRoute_(connection.route(fence_.get(),
                                   [this](const XEvent& event) {
                                       if (event.type == PropertyNotify && framesInFlight_ > 0) {
                                           --framesInFlight_;
                                           listener_->frameShown();
                                       }
                                   })),
      route_(connection.route(id_, [this](XEvent& event) { handle(event); })) {
    writeIdentity(identity);
    // The child may use WINDOWID at once.
    XFlush(display_);
}

void TopLevelWindow::attach(Keyboard& keyboard, view::WindowListener& listener) {
    keyboard_ = &keyboard;
    listener_ = &listener;
}

void TopLevelWindow::writeIdentity(const ClientIdentity& identity) const {
    const Atoms& atoms = connection_.atoms();
    property(XA_WM_CLASS).setBytes(XA_STRING, identity.name + '\0' + identity.className + '\0');
    property(XA_WM_CLIENT_MACHINE).setBytes(XA_STRING, base::hostName());
    property(atoms.wmLocaleName).setBytes(XA_STRING, std::setlocale(LC_CTYPE, nullptr));
    property(atoms.wmClientLeader).setNumber(XA_WINDOW, leader_);
    property(atoms.netWmPid).setNumber(XA_CARDINAL, ::getpid());
    property(atoms.wmProtocols)
        .setNumbers(XA_ATOM, std::array{atoms.wmDeleteWindow, atoms.netWmPing});
    if (const ::Window owner = windowNamed(display_, "-transient", settings_.transientFor)) {
        property(XA_WM_TRANSIENT_FOR).setNumber(XA_WINDOW, owner);
    }
    if (!settings_.role.empty()) {
        property(atoms.wmWindowRole).setBytes(XA_STRING, settings_.role);
    }
    if (leader_ == id_) {
        std::string command;
        for (const std::string& word : identity.command) {
            command += word + '\0';
        }
        property(XA_WM_COMMAND).setBytes(XA_STRING, command);
    }
}

void TopLevelWindow::writeManagerHints() const {
    XWMHints hints{};
    hints.flags = InputHint | StateHint | WindowGroupHint | (urgent_ ? XUrgencyHint : 0) |
                  (icon_.image ? IconPixmapHint : 0) | (icon_.mask ? IconMaskHint : 0);
    hints.input = True;
    hints.initial_state = startsIconic_ ? IconicState : NormalState;
    hints.window_group = leader_;
    hints.icon_pixmap = icon_.image.get();
    hints.icon_mask = icon_.mask.get();
    if (iconWindow_ != None) {
        hints.flags |= IconWindowHint;
        hints.icon_window = iconWindow_;
    }
    if (iconPosition_) {
        hints.flags |= IconPositionHint;
        hints.icon_x = iconPosition_->x;
        hints.icon_y = iconPosition_->y;
    }
    XSetWMHints(display_, id_, &hints);
}

void TopLevelWindow::open(const view::WindowMetrics& metrics, base::GridSize grid) {
    if (const auto icon = view::geometrySetting(settings_.iconGeometry); icon.position) {
        constexpr int usualSide = 48;
        iconPosition_ =
            icon.place({icon.width.value_or(usualSide), icon.height.value_or(usualSide)},
                       screenArea(display_));
    }
    icon_ = installIcon(connection_, id_, settings_);
    const auto bypassManager = [this](bool bypass) {
        XSetWindowAttributes attributes{.override_redirect = bypass ? True : False};
        XChangeWindowAttributes(display_, id_, CWOverrideRedirect, &attributes);
    };
    // A window manager that is still starting may drop the request, and show a single pixel.
    bypassManager(true);
    placement_.prepare(geometry_, metrics, grid);
    bypassManager(settings_.overrideRedirect);
    writeManagerHints();
    if (parent_ != None) {
        declareEmbedded(!settings_.startUnmapped);
        const base::PixelPoint corner = placement_.wantedPosition();
        XReparentWindow(display_, id_, parent_, corner.x, corner.y);
    }
    if (!settings_.startUnmapped) {
        setShown(true);
    }
}

void TopLevelWindow::declareEmbedded(bool shown) const {
    const Atom info = connection_.atoms().xembedInfo;
    constexpr unsigned long version = 0;
    property(info).setNumbers(info, std::array{version, shown ? 1UL : 0UL});
}

void TopLevelWindow::setShown(bool shown) {
    if (parent_ != None) {
        declareEmbedded(shown);
    }
    if (shown) {
        placement_.declareState();
        XMapWindow(display_, id_);
    } else {
        XWithdrawWindow(display_, id_, XDefaultScreen(display_));
    }
    XFlush(display_);
}

void TopLevelWindow::setMetrics(const view::WindowMetrics& metrics, base::GridSize grid) {
    placement_.setMetrics(metrics, grid);
}

void TopLevelWindow::endFrame() {
    ++framesInFlight_;
    WindowProperty{display_, fence_.get(), connection_.atoms().frameFence}.touch();
    XFlush(display_);
}

void TopLevelWindow::setIcon(std::string_view name) {
    config::WindowSettings chosen = settings_;
    chosen.iconHint = name;
    icon_ = installIcon(connection_, id_, chosen);
    writeManagerHints();
}

void TopLevelWindow::setIconWindow(::Window window) {
    iconWindow_ = window;
    writeManagerHints();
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
    XSetWindowBackground(display_, id_, translucency_.pixelOf(background, backgroundAlpha()));
    XSetWindowBorder(display_, id_, translucency_.pixelOf(border, 255));
}

bool TopLevelWindow::ringBell(int volume) {
    const io::Clock::time_point now = io::Clock::now();
    if (now < quietUntil_) {
        return false;
    }
    quietUntil_ = now + std::chrono::milliseconds(settings_.bellSuppressTime);
    setUrgent(settings_.bellIsUrgent && !focused_);
    if (settings_.popOnBell) {
        XRaiseWindow(display_, id_);
    }
    if (!settings_.visualBell) {
        sound(volume);
    }
    return settings_.visualBell && settings_.visualBellDelay > 0;
}

void TopLevelWindow::sound(int volume) const {
    // The name lets a desktop play its own sound for it.
    XkbBell(display_, id_, std::clamp(volume, -100, 100), connection_.atoms().terminalBell);
}

void TopLevelWindow::noteOutput() {
    if (iconic_ && settings_.zIconBeep != 0 && !labels_.marked()) {
        labels_.setMarked(true);
        sound(settings_.zIconBeep);
    }
}

void TopLevelWindow::setUrgent(bool urgent) {
    if (urgent != std::exchange(urgent_, urgent)) {
        writeManagerHints();
    }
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
    case MapNotify:
        if (std::exchange(startsIconic_, false)) {
            writeManagerHints();
        }
        break;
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
    case PropertyNotify: handleProperty(event.xproperty); break;
    case ClientMessage: handleMessage(event.xclient); break;
    }
}

void TopLevelWindow::handleKey(XKeyEvent& event) {
    if (event.send_event == True && (!settings_.allowSendEvents || grabs_.keyboardSecured())) {
        return;
    }
    if (const auto key = keyboard_->translate(event)) {
        setUrgent(false);
        listener_->keyEvent(*key);
    }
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
    pointer.modifiers = keyboard_->modifiers(pointer.state);
    if (pointer.kind == press && embedder_ != None && !focused_) {
        const auto request = static_cast<unsigned long>(EmbedMessage::requestFocus);
        WindowMessage{embedder_, connection_.atoms().xembed, {event.xbutton.time, request}}.send(
            display_);
    }
    pointer_.noteEvent(pointer.kind == motion);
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
    } else if (message.message_type == atoms.xembed && parent_ != None) {
        handleEmbedding(message);
    } else if (message.message_type == atoms.wmProtocols) {
        const Atom protocol = message.data.l[0];
        if (protocol == atoms.wmDeleteWindow) {
            listener_->closeRequested();
        } else if (protocol == atoms.netWmPing) {
            const Time time = message.data.l[1];
            WindowMessage{connection_.root(), atoms.wmProtocols, {protocol, time, id_}}
                .sendToWindowManager(display_);
        }
    }
}

void TopLevelWindow::handleEmbedding(const XClientMessageEvent& message) {
    using enum EmbedMessage;
    const auto kind = static_cast<EmbedMessage>(message.data.l[1]);
    if (kind == embedded) {
        embedder_ = message.data.l[3] != None ? message.data.l[3] : parent_;
    } else if (kind == activate || kind == deactivate) {
        focus_.setEmbedderActive(kind == activate);
    } else if (kind == focusIn || kind == focusOut) {
        focus_.setEmbeddedFocus(kind == focusIn);
    }
    reportFocus();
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

void TopLevelWindow::handleProperty(const XPropertyEvent& event) {
    // Reading the state costs a round trip, and only zIconBeep needs to follow it.
    if (event.atom == connection_.atoms().wmState && settings_.zIconBeep != 0) {
        iconic_ = placement_.iconified();
        labels_.setMarked(iconic_ && labels_.marked());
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
        setUrgent(false);
    }
    translucency_.lookForCompositor();
    keyboard_->setFocused(focused_);
    listener_->focusChanged(focused_);
}

} // namespace glass::x11
