#include "x11/input_method.hpp"

#include "base/diagnostics.hpp"
#include "base/strings.hpp"

#include <algorithm>
#include <cstdlib>
#include <span>
#include <utility>

namespace glass::x11 {
namespace {

/// Moving the spot waits for the server, so it follows the cursor only just after a key. Output
/// then neither slows down for the server nor stops with it.
constexpr int spotUpdatesPerKey = 3;

/// Xlib's built-in method is left out: it only does Compose, and takes long to open.
std::vector<std::string> inputServers(std::string_view names) {
    std::vector<std::string> servers;
    const auto add = [&servers](std::string_view name) {
        if (!name.empty() && name != "none" && name != "local") {
            servers.push_back("@im=" + std::string(name));
        }
    };
    for (const std::string_view name : base::split(names, ',')) {
        add(base::trim(name));
    }
    const char* variable = std::getenv("XMODIFIERS");
    for (const std::string_view modifier : base::split(variable != nullptr ? variable : "", '@')) {
        if (modifier.starts_with("im=")) {
            add(modifier.substr(3));
        }
    }
    return servers;
}

XIMStyle preeditStyle(std::string_view name) {
    if (base::equalsIgnoringCase(name, "OverTheSpot")) {
        return XIMPreeditPosition | XIMStatusNothing;
    }
    return base::equalsIgnoringCase(name, "Root") ? XIMPreeditNothing | XIMStatusNothing : 0;
}

XPoint preeditPoint(base::PixelPoint spot) {
    return {static_cast<short>(spot.x), static_cast<short>(spot.y)};
}

} // namespace

InputMethod::InputMethod(::Display* display, ::Window window, input::InputMethodOptions options)
    : display_(display), window_(window), options_(std::move(options)),
      retriesLeft_(options_.retries) {}

InputMethod::~InputMethod() {
    watch(false);
    // Closing would wait for ever for a server that is ending too, as at logout. One that lives on
    // cleans up when our windows go.
    if (method_ != nullptr) {
        XIMCallback nothing{};
        XSetIMValues(method_, XNDestroyCallback, &nothing, nullptr);
    }
    if (fontSet_ != nullptr) {
        XFreeFontSet(display_, fontSet_);
    }
}

void InputMethod::start() {
    servers_ = inputServers(options_.names);
    if (!options_.open || servers_.empty()) {
        return;
    }
    if (XSupportsLocale() == 0) {
        base::warn("cannot use the input method, as Xlib does not support the locale");
        return;
    }
    connect();
}

void InputMethod::serverAppeared(::Display* /*display*/, XPointer self, XPointer /*unused*/) {
    auto& that = *reinterpret_cast<InputMethod*>(self);
    that.shouldConnect_ = true;
    that.retriesLeft_ = that.options_.retries;
}

void InputMethod::serverVanished(XIM /*method*/, XPointer self, XPointer /*unused*/) {
    // Xlib frees both itself.
    auto& that = *reinterpret_cast<InputMethod*>(self);
    that.method_ = nullptr;
    that.context_ = nullptr;
    that.shouldConnect_ = true;
}

void InputMethod::watch(bool wanted) {
    if (wanted == watching_) {
        return;
    }
    watching_ = wanted;
    XSetLocaleModifiers(servers_.front().c_str());
    (wanted ? XRegisterIMInstantiateCallback : XUnregisterIMInstantiateCallback)(
        display_, nullptr, nullptr, nullptr, serverAppeared, reinterpret_cast<XPointer>(this));
}

void InputMethod::connect() {
    shouldConnect_ = false;
    for (const std::string& server : servers_) {
        XSetLocaleModifiers(server.c_str());
        method_ = XOpenIM(display_, nullptr, nullptr, nullptr);
        if (method_ == nullptr) {
            continue;
        }
        if (createContext()) {
            XIMCallback vanished{reinterpret_cast<XPointer>(this), serverVanished};
            XSetIMValues(method_, XNDestroyCallback, &vanished, nullptr);
            serverWatch_.emplace(display_, server.substr(4));
            watch(false);
            sentSpot_ = spot_;
            setFocused(focused_);
            return;
        }
        base::warn("the input method " + server.substr(4) + " offers none of the preedit types \"" +
                   options_.preeditTypes + '"');
        XCloseIM(std::exchange(method_, nullptr));
        retriesLeft_ = 0;
    }
    watch(true);
}

bool InputMethod::createContext() {
    XIMStyles* styles = nullptr;
    if (XGetIMValues(method_, XNQueryInputStyle, &styles, nullptr) != nullptr ||
        styles == nullptr) {
        return false;
    }
    const std::span offered(styles->supported_styles, styles->count_styles);
    for (const std::string_view name : base::split(options_.preeditTypes, ',')) {
        const XIMStyle style = preeditStyle(base::trim(name));
        if (std::ranges::find(offered, style) != offered.end() && createContext(style)) {
            break;
        }
    }
    XFree(styles);
    return connected();
}

bool InputMethod::createContext(XIMStyle style) {
    overTheSpot_ = (style & XIMPreeditPosition) != 0;
    if (overTheSpot_ && fontSet_ == nullptr) {
        char** missing = nullptr;
        int missingCount = 0;
        fontSet_ =
            XCreateFontSet(display_, options_.font.c_str(), &missing, &missingCount, nullptr);
        if (missing != nullptr) {
            XFreeStringList(missing);
        }
    }
    // A null name ends a list, which leaves out the font set or the attributes.
    XPoint spot = preeditPoint(spot_);
    XVaNestedList preedit = XVaCreateNestedList(
        0, XNSpotLocation, &spot, fontSet_ != nullptr ? XNFontSet : nullptr, fontSet_, nullptr);
    context_ = XCreateIC(method_, XNInputStyle, style, XNClientWindow, window_, XNFocusWindow,
                         window_, overTheSpot_ ? XNPreeditAttributes : nullptr, preedit, nullptr);
    XFree(preedit);
    return connected();
}

bool InputMethod::filter(XEvent& event) {
    if (method_ == nullptr && !watching_) {
        return false;
    }
    noticeDeath();
    if (event.type == KeyPress) {
        noteKey(event.xkey);
        noticeDeath();
    }
    const bool taken = XFilterEvent(&event, 0) != 0;
    noticeDeath();
    // Not in the callbacks, where Xlib is still walking its lists of methods and watchers.
    if (shouldConnect_ && !connected()) {
        connect();
    }
    return taken;
}

bool InputMethod::answers() const {
    return connected() && !serverWatch_->died();
}

void InputMethod::noticeDeath() {
    // Each telling closes one method, which may be that of another window.
    while (connected() && serverWatch_->died() && serverWatch_->tellXlib()) {
    }
}

void InputMethod::noteKey(const XKeyEvent& key) {
    // The server's own events, and the keys that it hands back, are not the user's.
    if (key.keycode != 0 && std::exchange(lastKeyTime_, key.time) != key.time) {
        spotUpdatesLeft_ = spotUpdatesPerKey;
        sendSpot();
    }
}

void InputMethod::lookUp(XKeyEvent& event, input::KeyEvent& key) {
    KeySym keysym = 0;
    int outcome = XBufferOverflow;
    int length = 15;
    for (int attempt = 0; attempt < 2 && outcome == XBufferOverflow; ++attempt) {
        key.text.resize(static_cast<std::size_t>(length));
        length = Xutf8LookupString(context_, &event, key.text.data(), length, &keysym, &outcome);
    }
    const bool hasText = outcome == XLookupChars || outcome == XLookupBoth;
    key.text.resize(hasText ? static_cast<std::size_t>(length) : 0);
    key.keysym =
        outcome == XLookupKeySym || outcome == XLookupBoth ? static_cast<input::Keysym>(keysym) : 0;
}

void InputMethod::setFocused(bool focused) {
    focused_ = focused;
    if (answers()) {
        (focused ? XSetICFocus : XUnsetICFocus)(context_);
    } else if (focused && watching_ && retriesLeft_ > 0) {
        --retriesLeft_;
        connect();
    }
}

void InputMethod::setSpot(base::PixelPoint spot) {
    spot_ = spot;
    sendSpot();
}

void InputMethod::sendSpot() {
    if (!answers() || !overTheSpot_ || !focused_ || sentSpot_ == spot_ || spotUpdatesLeft_ == 0) {
        return;
    }
    --spotUpdatesLeft_;
    sentSpot_ = spot_;
    XPoint spot = preeditPoint(spot_);
    XVaNestedList preedit = XVaCreateNestedList(0, XNSpotLocation, &spot, nullptr);
    XSetICValues(context_, XNPreeditAttributes, preedit, nullptr);
    XFree(preedit);
}

} // namespace glass::x11
