#include "app/window/host/scrollbar.hpp"

#include "app/actions/action_table.hpp"
#include "app/window/host/scrollbar_bindings.hpp"
#include "app/window/menus/widget_resources.hpp"
#include "config/setting.hpp"
#include "grid/point.hpp"
#include "input/bindings/translations.hpp"
#include "platform/devices.hpp"
#include "platform/window.hpp"
#include "widgets/stipple.hpp"
#include "widgets/widget_drawing.hpp"

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::app {
namespace {

constexpr std::chrono::milliseconds firstStepDelay{400};
constexpr std::chrono::milliseconds stepInterval{50};
constexpr int classicThickness = 14;
constexpr int slimThickness = 12;

/// As in xwsh, a bar with arrows is left out if there is no history to scroll.
bool startsShown(const config::Configuration& configuration) {
    const config::ScrollbarSettings& bar = configuration.settings.bars.scrollbar;
    return bar.shown && (bar.style != config::ScrollbarStyle::arrows ||
                         configuration.settings.terminal.options.historyLimit > 0);
}

} // namespace

Scrollbar::Scrollbar(const WindowContext& window, Layout& layout, const grid::Buffer& buffer,
                     render::Viewport& viewport, const SceneComposer& composer,
                     const Perform& perform)
    : window_(window), configuration_(*window.services.configuration),
      settings_(configuration_.settings.bars.scrollbar), layout_(layout), buffer_(buffer),
      viewport_(viewport), composer_(composer), perform_(perform),
      stepTimer_(window.services.loop, [this] { step(stepInterval); }),
      showing_(window.services.configuration.follow(startsShown,
                                                    [this](bool shown) { shown_ = shown; })),
      reload_(window.services.configuration.onReload([this] { remeasure(); })) {
    claimRoom();
}

void Scrollbar::create() {
    const auto isOwn = [this](std::string_view name, std::string_view className) {
        return findOwnResource(configuration_.resources, config::widget::scrollbar, name,
                               className) != nullptr;
    };
    foreground_ = isOwn("foreground", "Foreground") ? settings_.foreground : std::nullopt;
    background_ = isOwn("background", "Background") ? settings_.background : std::nullopt;
    borderColour_ = isOwn("borderColor", "BorderColor") ? settings_.borderColour : std::nullopt;
    stipple_ = widgets::loadStipple(settings_.thumb);

    const auto scaled = [this](int pixels) {
        return platform::scaledToWindow(pixels, window_.native);
    };
    thickness_ =
        settings_.width > 0 && isOwn("width", "Width")
            ? settings_.width
            : settings_.thickness.value_or(scaled(slim() ? slimThickness : classicThickness));
    border_ = settings_.border.value_or(slim() || hasArrows() ? 0 : scaled(1));

    std::vector<std::string> problems;
    input::TranslationTable table =
        input::parseTranslations(scrollbarBindings(settings_.style), problems);
    if (isOwn("translations", "Translations")) {
        table.mergeText(settings_.translations, problems);
    }
    warnOfBindings("scrollbar.translations", table, std::move(problems));
    bindings_.replace({std::move(table), window_.native.keyboard().modifierMap(),
                       configuration_.settings.selection.multiClickTime});
}

void Scrollbar::claimRoom() {
    if (shown() && !bindings_.loaded()) {
        create();
    }
    (settings_.right ? layout_.insets.right : layout_.insets.left) =
        shown() ? thickness_ + border_ + settings_.gap : 0;
}

void Scrollbar::remeasure() {
    if (bindings_.loaded()) {
        create();
    }
    layout_.insets.left = layout_.insets.right = 0;
    claimRoom();
}

void Scrollbar::setShown(bool shown) {
    if (std::exchange(shown_, shown) != shown) {
        claimRoom();
        window_.resizer.metricsChanged();
        window_.pacer.requestWholeFrame();
    }
}

base::PixelRect Scrollbar::area() const {
    const auto [x, y, width, height] = layout_.area;
    const int own = shown() ? std::min(thickness_ + border_, width) : 0;
    return {settings_.right ? x + width - own : x, y, own, height};
}

base::PixelRect Scrollbar::roomBeside() const {
    const auto [x, y, width, height] = layout_.area;
    const int own = area().width;
    return {settings_.right ? x : x + own, y, width - own, height};
}

widgets::ScrollTrack Scrollbar::track() const {
    const base::PixelRect bar = area();
    const int arrow = hasArrows() ? std::min(thickness_, bar.height / 3) : 0;
    return {{bar.y + arrow, bar.height - 2 * arrow},
            hasArrows() ? 2 * thickness_
            : slim()    ? 3 * thickness_
                        : (thickness_ + 1) / 2,
            viewport_.frozen() ? 0 : buffer_.screenTop() - buffer_.history().first(),
            buffer_.size().rows};
}

widgets::ScrollTrack::Span Scrollbar::thumb() const {
    // An estimate of the oldest row will do. Finding the exact one would make each resize go
    // through the whole history.
    const grid::RowNumber top = viewport_.top();
    return track().thumb(top - buffer_.history().first());
}

void Scrollbar::startScroll(Gesture gesture) {
    if (gesture_ || !hasPointer_) {
        return;
    }
    gesture_ = gesture;
    grip_ = 0;
    divot_ = thumb();
    const bool onThumb = pointerY_ >= divot_.start && pointerY_ < divot_.start + divot_.length;
    if (gesture == Gesture::part && !onThumb) {
        startStepping();
    } else if (gesture == Gesture::grip || gesture == Gesture::part) {
        gesture_ = Gesture::grip;
        grip_ = onThumb ? pointerY_ - divot_.start : divot_.length / 2;
    }
}

int Scrollbar::arrowAtPointer() const {
    const auto [start, length] = track().track;
    return pointerY_ < start ? -1 : pointerY_ >= start + length ? 1 : 0;
}

void Scrollbar::startStepping() {
    const int page = pointerY_ < divot_.start ? -buffer_.size().rows : buffer_.size().rows;
    stepRows_ = arrowAtPointer() != 0 ? arrowAtPointer() : page;
    step(firstStepDelay);
}

void Scrollbar::step(std::chrono::milliseconds untilNext) {
    if (gesture_ == Gesture::part) {
        viewport_.scrollBy(stepRows_);
        window_.pacer.requestFrame();
        stepTimer_.start(untilNext);
    }
}

void Scrollbar::moveThumb() {
    if (gesture_ && gesture_ != Gesture::part) {
        movedTo_ = pointerY_ - grip_;
    }
}

void Scrollbar::notifyThumb() {
    // In a long history a pixel is many rows, and taking hold of the thumb must not move them.
    if (const std::optional<int> start = std::exchange(movedTo_, std::nullopt);
        start && (start != thumb().start || *start <= track().track.start)) {
        const grid::RowNumber oldest = buffer_.oldestRow();
        viewport_.scrollTo(oldest + track().offsetAt(*start));
        window_.pacer.requestFrame();
    }
}

void Scrollbar::notifyScroll(bool proportional) {
    if (gesture_ == Gesture::forward || gesture_ == Gesture::backward) {
        const base::PixelRect bar = area();
        const int pixels = proportional ? std::min(pointerY_ - bar.y, bar.height) : bar.height;
        const int rows = std::max(1, pixels / layout_.cell().height);
        viewport_.scrollBy(gesture_ == Gesture::forward ? rows : -rows);
        window_.pacer.requestFrame();
    }
}

void Scrollbar::endScroll() {
    gesture_.reset();
}

bool Scrollbar::takeKey(const input::KeyEvent& event) {
    return hasPointer_ && shown() && bindings_.handle(event, perform_);
}

bool Scrollbar::takePointer(const input::PointerEvent& event) {
    using enum input::PointerEvent::Kind;
    if (!shown() && !hasPointer_) {
        return false;
    }
    const auto before = std::pair(hasPointer_, gesture_);
    const bool inside = area().contains(event.position) && event.kind != leave;
    // A drag belongs to where it began, and so does the release of the wheel's buttons.
    if (!event.dragging() && event.kind != release) {
        hasPointer_ = inside;
        gesture_.reset();
    }
    bool taken = false;
    if (hasPointer_) {
        pointerY_ = event.position.y;
        const bool forText = event.kind == press && (event.button > 3 || event.modifiers.control);
        taken = bindings_.handle(event, perform_) || !forText;
        hasPointer_ = inside || event.kind != release || gesture_;
    }
    if (before.first || hasPointer_) {
        showPointerShape();
    }
    if (before != std::pair(hasPointer_, gesture_)) {
        window_.pacer.requestFrame();
    }
    return taken;
}

void Scrollbar::showPointerShape() {
    if (hasArrows() && hasPointer_) {
        window_.native.pointer().overrideShape(
            arrowAtPointer() != 0
                ? platform::PointerStyle{"left_ptr"}
                : platform::PointerStyle{settings_.pointerShape, settings_.pointerForeground,
                                         settings_.pointerBackground});
        return;
    }
    const std::string_view classic = !gesture_                       ? "sb_v_double_arrow"
                                     : gesture_ == Gesture::forward  ? "sb_up_arrow"
                                     : gesture_ == Gesture::backward ? "sb_down_arrow"
                                                                     : "sb_right_arrow";
    window_.native.pointer().overrideShape({!hasPointer_ ? "" : slim() ? "left_ptr" : classic});
}

widgets::ScrollbarAppearance Scrollbar::look() const {
    const base::PixelRect bar = area();
    const auto [start, length] = thumb();
    const widgets::WidgetColours text = composer_.textColours();
    widgets::ScrollbarAppearance look{
        .style = settings_.style,
        .area = bar,
        .border = {settings_.right ? bar.x : bar.x + thickness_, bar.y, border_, bar.height},
        .thumb = {settings_.right ? bar.x + border_ : bar.x, start, thickness_, length},
        .colours = {foreground_.value_or(text.ink), background_.value_or(text.ground)}};
    look.thumb = look.thumb.intersection(bar);
    look.borderColour = borderColour_.value_or(
        configuration_.settings.window.borderColour.value_or(slim() ? text.rule() : text.ink));
    if (settings_.fixedColours) {
        const config::ScrollbarColours& fixed =
            settings_.fixedColours->at(composer_.showsReversed() ? 1 : 0);
        look.colours = {fixed.thumb, fixed.ground};
        look.borderColour = fixed.line;
    }
    if (hasArrows()) {
        look.colours.ground = background_.value_or(text.shade(9));
        look.arrowLength = track().track.start - bar.y;
        if (track().saved == 0) {
            look.thumb = {};
        } else if (gesture_ == Gesture::grip) {
            look.divot = {look.thumb.x, divot_.start, thickness_, divot_.length};
        }
    }
    if (settings_.style != config::ScrollbarStyle::classic && !foreground_) {
        // With nothing to scroll, it only hints that it is there.
        look.strength = track().saved == 0 ? 10 : gesture_ ? 65 : hasPointer_ ? 50 : 32;
    }
    return look;
}

bool Scrollbar::paint(render::Painter& painter) {
    if (!shown() || area().empty()) {
        return false;
    }
    const widgets::ScrollbarAppearance now = look();
    if (std::exchange(drawn_, now) == now) {
        return false;
    }
    widgets::paintScrollbar(now, stipple_, painter, window_.fonts.glyphs());
    return true;
}

} // namespace glass::app
