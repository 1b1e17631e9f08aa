#include "app/banner.hpp"

#include "app/indicator.hpp"
#include "base/utf8.hpp"
#include "input/keysyms.hpp"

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
    const std::size_t most = (scene.rows.size() + 1) / 2;
    lines_.clear();
    for (const std::string& message : messages_) {
        const std::u32string codes = base::fromUtf8(message);
        for (std::size_t at = 0; at < codes.size() && lines_.size() < most; at += scene.columns) {
            lines_.push_back(inverseRow(codes.substr(at, scene.columns), scene.columns));
        }
    }
    rows_.assign(scene.rows.begin(), scene.rows.end());
    std::ranges::transform(lines_, rows_.begin(), [](const grid::Row& row) { return &row; });
    scene.rows = rows_;
    scene.cursor.shown &= scene.cursor.position.row >= std::ssize(lines_);
}

bool Banner::takeKey(const input::KeyEvent& event) {
    if (!messages_.empty() && event.kind == input::KeyEvent::Kind::press &&
        !input::isModifierKey(event.keysym)) {
        show({});
    }
    return false;
}

} // namespace glass::app
