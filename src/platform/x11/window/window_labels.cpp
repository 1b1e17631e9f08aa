#include "x11/window/window_labels.hpp"

#include "base/utf8.hpp"
#include "x11/properties.hpp"
#include "x11/text_encoding.hpp"

#include <X11/Xatom.h>
#include <algorithm>
#include <chrono>
#include <cstddef>
#include <utility>

namespace glass::x11 {

namespace {

/// In bytes. Window managers lay out all of a title, however little of it shows.
constexpr std::size_t longestLabel = 4096;

/// Each change makes the window manager and every task bar draw, so a flood would stall the
/// desktop.
constexpr int mostChangesInBurst = 16;
constexpr std::chrono::milliseconds labelBurstTime{100};

} // namespace

WindowLabels::WindowLabels(Connection& connection, ::Window window,
                           const config::WindowSettings& settings)
    : connection_(connection), window_(window), settings_(settings),
      title_{XA_WM_NAME, connection.atoms().netWmName},
      icon_{XA_WM_ICON_NAME, connection.atoms().netWmIconName},
      pause_(connection.loop(), [this] { writeWaiting(); }),
      route_(connection.route(window, [this](const XEvent& event) { handle(event); })) {}

void WindowLabels::setIconName(std::string_view name) {
    iconName_ = name;
    writeIconName();
}

void WindowLabels::setMarked(bool marked) {
    if (marked != std::exchange(marked_, marked)) {
        writeIconName();
    }
}

void WindowLabels::writeIconName() {
    std::string name = marked_ ? settings_.zIconTitleFormat : "";
    name.replace(std::min(name.find("%s"), name.size()), 2, iconName_);
    change(icon_, name);
}

void WindowLabels::change(Label& label, std::string_view text) {
    if (const io::Clock::time_point now = io::Clock::now(); now >= burstEnd_) {
        burstEnd_ = now + labelBurstTime;
        changesInBurst_ = 0;
    }
    label.waiting = text;
    if (++changesInBurst_ <= mostChangesInBurst) {
        writeWaiting();
    } else {
        pause_.startAt(burstEnd_);
    }
}

void WindowLabels::writeWaiting() {
    for (Label* label : {&title_, &icon_}) {
        if (const std::optional<std::string> text = std::exchange(label->waiting, std::nullopt)) {
            write(*label, *text);
        }
    }
}

void WindowLabels::write(Label& label, std::string_view text) {
    const std::string valid = base::toUtf8(base::fromUtf8(base::startOfUtf8(text, longestLabel)));
    if (settings_.sameName && label.written == valid) {
        return;
    }
    ::Display* display = connection_.display();
    const TypedBytes classic = encodeIcccmText(connection_, valid);
    WindowProperty{display, window_, label.modern}.setBytes(connection_.atoms().utf8String, valid);
    WindowProperty{display, window_, label.classic}.setBytes(classic.type, classic.bytes);
    label.written = valid;
    label.echoes += 2;
}

void WindowLabels::handle(const XEvent& event) {
    if (event.type != PropertyNotify) {
        return;
    }
    for (Label* label : {&title_, &icon_}) {
        if (event.xproperty.atom != label->classic && event.xproperty.atom != label->modern) {
            continue;
        }
        if (label->echoes > 0) {
            --label->echoes;
        } else {
            label->written.reset();
        }
    }
}

} // namespace glass::x11
