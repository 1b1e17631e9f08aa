#include "wayland/window/sizing.hpp"

#include <algorithm>
#include <utility>

namespace glass::wayland {

void Sizing::take(LogicalSize size) {
    const int longest = static_cast<int>(longestSide / scale_.factor());
    size_ = {std::clamp(size.width, 1, longest), std::clamp(size.height, 1, longest)};
    if (state_.floats()) {
        floatingSize_ = size_;
    }
}

void Sizing::setScale(Scale scale) {
    scale_ = scale;
    take(size_);
}

LogicalSize Sizing::sizeFor(base::GridSize grid) const {
    return scale_.holding(metrics_.sizeFor(grid));
}

LogicalSize Sizing::least() const {
    const LogicalSize size = sizeFor(settings_.minSize.value_or(base::GridSize{1, 1}));
    return {size.width, size.height + titleHeight_};
}

LogicalSize Sizing::most() const {
    if (!settings_.maxSize) {
        return {};
    }
    const LogicalSize size = sizeFor(*settings_.maxSize);
    return {std::max(size.width, least().width),
            std::max(size.height + titleHeight_, least().height)};
}

LogicalSize Sizing::withinLimits(LogicalSize size) const {
    const auto side = [](int wanted, int fewest, int greatest) {
        return std::max(fewest, greatest > 0 ? std::min(wanted, greatest) : wanted);
    };
    return {side(size.width, least().width, most().width),
            side(size.height + titleHeight_, least().height, most().height) - titleHeight_};
}

void Sizing::request(base::PixelSize size) {
    if (state_.floats()) {
        take(withinLimits(scale_.holding({std::clamp(size.width, 1, longestRequestedSide),
                                          std::clamp(size.height, 1, longestRequestedSide)})));
    }
}

void Sizing::configure(const ToplevelState& state, int titleHeight, bool answers) {
    const ToplevelState before = std::exchange(state_, state);
    titleHeight_ = titleHeight;
    const bool isFirst = !std::exchange(configured_, true);
    // A change of state, such as of the focus, comes with the last size that the compositor chose,
    // even if we have chosen another since.
    if (!isFirst && state.floats() && before.floats() && state.size == before.size &&
        (state != before || answers)) {
        return;
    }
    const auto [width, height] = state.size;
    LogicalSize size{width > 0 ? width : floatingSize_.width,
                     height > 0 ? height - titleHeight : floatingSize_.height};
    if (isFirst && state.size == LogicalSize{} && state.bounds.width > 0 &&
        state.bounds.height > 0) {
        size = {std::min(size.width, state.bounds.width),
                std::min(size.height, state.bounds.height - titleHeight)};
    }
    if (state.floats() && size != floatingSize_) {
        if (!settings_.resizeByPixel) {
            size = sizeFor(metrics_.gridFor(scale_.toPixels(size)));
        }
        size = withinLimits(size);
    }
    take(size);
}

void Sizing::forgetState() {
    state_ = {};
    configured_ = false;
    take(floatingSize_);
}

} // namespace glass::wayland
