#pragma once

#include "base/geometry.hpp"
#include "input/events.hpp"
#include "input/input_method_options.hpp"
#include "x11/input_server_watch.hpp"

#include <X11/Xlib.h>
#include <optional>
#include <vector>

namespace glass::x11 {

/// One window's connection to an XIM server, which may come and go.
class InputMethod {
public:
    InputMethod(::Display* display, ::Window window, input::InputMethodOptions options);
    ~InputMethod();
    InputMethod(const InputMethod&) = delete;
    InputMethod& operator=(const InputMethod&) = delete;

    /// Connects if the user has named a server, now or whenever it appears.
    void start();
    [[nodiscard]] bool connected() const { return context_ != nullptr; }

    /// True if the input method takes the event.
    bool filter(XEvent& event);
    /// The keysym and text that the server has put into a press.
    void lookUp(XKeyEvent& event, input::KeyEvent& key);

    void setFocused(bool focused);
    void setSpot(base::PixelPoint spot);

private:
    static void serverAppeared(::Display* display, XPointer self, XPointer unused);
    static void serverVanished(XIM method, XPointer self, XPointer unused);

    void connect();
    bool createContext();
    bool createContext(XIMStyle style);
    void watch(bool wanted);
    [[nodiscard]] bool answers() const;
    void noticeDeath();
    void sendSpot();
    void noteKey(const XKeyEvent& key);

    ::Display* display_;
    ::Window window_;
    input::InputMethodOptions options_;
    /// Locale modifiers such as "@im=uim", in the order to try them.
    std::vector<std::string> servers_;
    XIM method_ = nullptr;
    XIC context_ = nullptr;
    /// Present while there is a context.
    std::optional<InputServerWatch> serverWatch_;
    XFontSet fontSet_ = nullptr;
    bool overTheSpot_ = false;
    bool watching_ = false;
    bool shouldConnect_ = false;
    bool focused_ = false;
    int retriesLeft_;
    int spotUpdatesLeft_ = 0;
    Time lastKeyTime_ = CurrentTime;
    base::PixelPoint spot_;
    std::optional<base::PixelPoint> sentSpot_;
};

} // namespace glass::x11
