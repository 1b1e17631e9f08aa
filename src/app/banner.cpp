#include "app/banner.hpp"

#include "base/utf8.hpp"
#include "input/keysyms.hpp"
#include "view/text_fitting.hpp"

#include <utility>

namespace glass::app {
namespace {

constexpr std::chrono::seconds bannerTime{15};

} // namespace

void Banner::show(std::vector<std::string> messages) {
    messages_ = std::move(messages);
    presenter_.pacer.requestFrame();
    if (messages_.empty()) {
        timer_.stop();
        return;
    }
    timer_.start(bannerTime);
    if (!std::exchange(attached_, true)) {
        presenter_.addLayer(*this);
        input_.add(*this);
    }
}

void Banner::prepare(view::Scene& scene, view::Renderer& /*renderer*/) {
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
        for (const std::u32string& line : view::wrapped(codes, scene.columns, most - row)) {
            panel_.write({row++, 0}, line + std::u32string(scene.columns, U' '), inverse);
        }
    }
}

bool Banner::takeKey(const input::KeyEvent& event) {
    if (!messages_.empty() && event.kind == input::KeyEvent::Kind::press &&
        !input::isModifierKey(event.keysym)) {
        show({});
    }
    return false;
}

} // namespace glass::app
