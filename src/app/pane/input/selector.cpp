#include "app/pane/input/selector.hpp"

#include "vt/parts/page.hpp"

#include <algorithm>
#include <chrono>
#include <utility>

namespace glass::app {
namespace {

constexpr std::chrono::milliseconds dragScrollInterval{40};

} // namespace

Selector::Selector(io::EventLoop& loop, const LiveConfiguration& configuration,
                   vt::Terminal& terminal, render::Viewport& viewport, const Layout& layout,
                   const PaneRelay& listener, platform::Clipboard& clipboard)
    : settings_(configuration->settings.selection), terminal_(terminal), viewport_(viewport),
      layout_(layout), listener_(listener), clipboard_(clipboard),
      selection_(terminal.buffer(), settings_),
      scrollTimer_(loop,
                   [this] {
                       if (selection_.dragging()) {
                           viewport_.scrollBy(selection_.extend(spotOf(&lastMotion_)));
                           extend(&lastMotion_);
                       }
                   }),
      reload_(configuration.onReload([this] { selection_.reconfigure(); })) {}

render::Selection::Spot Selector::spotOf(const input::PointerEvent* event) const {
    const vt::Cursor& cursor = terminal_.page().cursor;
    return event != nullptr
               ? selection_.underPointer(layout_.placeOf(event->position).cell, viewport_.top())
               : selection_.atCursor({cursor.row, cursor.column}, viewport_.top());
}

void Selector::start(const input::PointerEvent* event, std::uint32_t time, bool rectangular) {
    ++gesture_;
    selection_.start(spotOf(event), time, rectangular);
    listener_->frameNeeded();
}

void Selector::startExtending(const input::PointerEvent* event, std::uint32_t time) {
    ++gesture_;
    selection_.startExtending(spotOf(event), time);
    listener_->frameNeeded();
}

void Selector::extend(const input::PointerEvent* event) {
    if (!selection_.dragging()) {
        return;
    }
    if (selection_.extend(spotOf(event)) == 0 || event == nullptr) {
        scrollTimer_.stop();
    } else {
        lastMotion_ = *event;
        if (!scrollTimer_.running()) {
            scrollTimer_.start(dragScrollInterval);
        }
    }
    listener_->frameNeeded();
}

bool Selector::end(const input::PointerEvent* event, std::uint32_t time, const Places& places) {
    scrollTimer_.stop();
    listener_->frameNeeded();
    const bool selected = selection_.end(spotOf(event), time);
    if (selected) {
        copy(places);
    }
    return selected;
}

void Selector::select(const grid::Range& range) {
    ++gesture_;
    if (range.empty()) {
        selection_.clear();
    } else {
        selection_.select(range);
    }
    listener_->frameNeeded();
}

void Selector::copy(const Places& places) {
    if (selection_.range().empty()) {
        return;
    }
    clipboard_.copy(places, selection_.text(), [this, copied = gesture_] {
        if (copied == gesture_) {
            selection_.clear();
            listener_->frameNeeded();
        }
    });
}

bool Selector::repeatsClick(const input::PointerEvent& release) {
    const input::PointerEvent last = std::exchange(lastRelease_, release);
    return last.button == release.button &&
           std::cmp_less_equal(release.milliseconds - last.milliseconds, settings_.multiClickTime);
}

void Selector::resized() {
    if (selection_.resized()) {
        clipboard_.highlightDropped();
    }
}

void Selector::prepare(render::Scene& scene) {
    if (selection_.dropIfStale()) {
        clipboard_.highlightDropped();
    }
    scene.selection = selection_.range();
    if (const auto& tracked = terminal_.mouse().highlight()) {
        const grid::RowNumber top = terminal_.buffer().screenTop();
        const auto [first, last] =
            std::minmax({grid::Point{top + tracked->start.row, tracked->start.column},
                         grid::Point{top + tracked->end.row, tracked->end.column}});
        scene.selection = {first, last};
    }
}

} // namespace glass::app
