#include "app/pane/banner.hpp"

#include "base/utf8.hpp"
#include "grid/rows/style.hpp"
#include "input/keysyms.hpp"
#include "io/faults.hpp"
#include "widgets/text_fitting.hpp"

#include <algorithm>
#include <chrono>
#include <utility>

namespace glass::app {
namespace {

constexpr std::chrono::seconds bannerTime{15};
/// A fault comes unasked, so the keys of someone who is typing would take it away unseen.
constexpr std::chrono::seconds leastFaultTime{2};

} // namespace

Banner::Banner(io::EventLoop& loop, const PaneRelay& listener)
    : listener_(listener), timer_(loop, [this] { show({}); }) {}

void Banner::addFault(const std::string& message) {
    std::erase(messages_, message);
    messages_.insert(messages_.begin(), message);
    messages_.resize(std::min(messages_.size(), io::Faults::mostInASecond));
    keptUntil_ = io::Clock::now() + leastFaultTime;
    show(messages_);
}

void Banner::show(std::vector<std::string> messages) {
    messages_ = std::move(messages);
    listener_->frameNeeded();
    if (messages_.empty()) {
        timer_.stop();
    } else {
        timer_.start(bannerTime);
    }
}

void Banner::showUntilKey(std::string message) {
    show({std::move(message)});
    timer_.stop();
}

void Banner::prepare(render::Scene& scene) {
    if (messages_.empty()) {
        return;
    }
    panel_.layOver(scene);
    grid::Style inverse;
    inverse.set(grid::Attribute::inverse);
    const int most = (panel_.rows() + 1) / 2;
    int row = 0;
    for (const std::string& message : messages_) {
        std::u32string codes = base::fromUtf8(message);
        std::erase_if(codes, base::isControl);
        for (const std::u32string& line : widgets::wrapped(codes, scene.columns, most - row)) {
            panel_.write({row++, 0}, line + std::u32string(scene.columns, U' '), inverse);
        }
    }
}

bool Banner::takeKey(const input::KeyEvent& event) {
    if (!messages_.empty() && event.kind == input::KeyEvent::Kind::press &&
        !input::isModifierKey(event.keysym) && io::Clock::now() >= keptUntil_) {
        show({});
    }
    return false;
}

} // namespace glass::app
