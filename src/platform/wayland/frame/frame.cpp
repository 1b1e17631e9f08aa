#include "wayland/frame/frame.hpp"

#include "input/events.hpp"
#include "render/raster.hpp"
#include "wayland/paint/shm_buffer.hpp"

#include <chrono>
#include <cmath>
#include <cstddef>

namespace glass::wayland {
namespace {

constexpr std::chrono::milliseconds titleDelay{40};
constexpr std::uint32_t doubleClickMilliseconds = 400;
constexpr double dragThreshold = 4;

const char* cursorForEdge(std::uint32_t edge) {
    switch (edge) {
    case XDG_TOPLEVEL_RESIZE_EDGE_TOP: return "n-resize";
    case XDG_TOPLEVEL_RESIZE_EDGE_BOTTOM: return "s-resize";
    case XDG_TOPLEVEL_RESIZE_EDGE_LEFT: return "w-resize";
    case XDG_TOPLEVEL_RESIZE_EDGE_RIGHT: return "e-resize";
    case XDG_TOPLEVEL_RESIZE_EDGE_TOP_LEFT: return "nw-resize";
    case XDG_TOPLEVEL_RESIZE_EDGE_TOP_RIGHT: return "ne-resize";
    case XDG_TOPLEVEL_RESIZE_EDGE_BOTTOM_LEFT: return "sw-resize";
    case XDG_TOPLEVEL_RESIZE_EDGE_BOTTOM_RIGHT: return "se-resize";
    default: return "default";
    }
}

} // namespace

Frame::Part::Part(const Globals& globals, Surface& parent, std::shared_ptr<InputTarget> input)
    : target(std::move(input)), surface(globals, target),
      role(wl_subcompositor_get_subsurface(globals.subcompositor.get(), surface.get(),
                                           parent.get())) {}

Frame::Frame(const Desktop& desktop, Surface& parent, Toplevel& toplevel,
             std::weak_ptr<KeyRecipient> keys, std::function<void()> changed)
    : desktop_(desktop), parent_(parent), toplevel_(toplevel), keys_(std::move(keys)),
      changed_(std::move(changed)), titleDelay_(desktop.connection.loop(), [this] {
          bar_.title = nextTitle_;
          changed_();
      }) {}

void Frame::setTitle(const std::string& title) {
    nextTitle_ = title;
    if (!titleDelay_.running()) {
        titleDelay_.start(titleDelay);
    }
}

void Frame::commit(LogicalSize contents, Scale scale, const ToplevelState& state, bool dark) {
    const FrameAppearance appearance{
        {contents, state.maximised, state.can}, scale, state.floats(), state.activated, dark};
    const bool reshaped = std::exchange(appearance_, appearance) != appearance;
    if (!reshaped && drawnBar_ == bar_) {
        return;
    }
    drawnBar_ = bar_;
    if (!bar_.title.empty() && (!font_ || font_->scale() != scale)) {
        font_.emplace(scale);
    }
    const std::array<LogicalRect, 4> areas = appearance.layout.parts();
    for (std::size_t index = 0; index < (reshaped ? areas.size() : 1); ++index) {
        draw(parts_[index], areas[index], index == 0);
    }
}

void Frame::draw(std::optional<Part>& part, LogicalRect area, bool hasTitleBar) {
    const Globals& globals = desktop_.globals;
    const Scale scale = appearance_.scale;
    const LogicalSize size{area.width, area.height};
    std::unique_ptr<PixelBuffer> buffer =
        area.width > 0 && area.height > 0
            ? createShmBuffer(globals.shm.get(), {scale.toPixels(size), true})
            : nullptr;
    if (!buffer) {
        part.reset();
        return;
    }
    render::Raster raster = buffer->raster();
    raster.bounds.x = scale.toPixels(area.x);
    raster.bounds.y = scale.toPixels(area.y);
    paintFrameGround(raster, appearance_);
    if (hasTitleBar) {
        paintTitleBar(raster, appearance_, bar_, font_ ? &*font_ : nullptr);
    }

    if (!part) {
        part.emplace(globals, parent_,
                     std::make_shared<InputTarget>(InputTarget{weak_from_this(), keys_}));
    }
    part->target->origin = {1.0 * area.x, 1.0 * area.y};
    wl_subsurface_set_position(part->role.get(), area.x, area.y);
    // Clicks on the outer part of the shadow go to what lies beneath.
    const LogicalRect reach = appearance_.layout.reach();
    const Owned<wl_region> input(wl_compositor_create_region(globals.compositor.get()));
    wl_region_add(input.get(), reach.x - area.x, reach.y - area.y, reach.width, reach.height);
    wl_surface_set_input_region(part->surface.get(), input.get());
    part->surface.setSize(size, scale);
    part->surface.attach(*buffer);
    part->surface.commit();
    part->buffer = std::move(buffer);
}

CursorStyle Frame::cursor() const {
    return {.shape = cursorForEdge(spot_.edge),
            .fallback = "default",
            .scale = appearance_.scale.roundedUp()};
}

void Frame::point(const Pointing& pointing) {
    using enum input::PointerEvent::Kind;
    const input::PointerEvent& event = pointing.event;
    const bool gone = event.kind == leave || pointing.madeUp;
    spot_ = gone ? FrameSpot{} : appearance_.layout.spotAt(pointing.place);
    bar_.hovered = spot_.button;
    if (gone || event.kind == release) {
        grip_.reset();
        if (std::exchange(bar_.pressed, FrameButton::none) == spot_.button && event.button == 1) {
            click(spot_.button);
        }
    } else if (event.kind == input::PointerEvent::Kind::press) {
        this->press(pointing);
    } else if (grip_ && std::hypot(pointing.place.x - grip_->place.x,
                                   pointing.place.y - grip_->place.y) > dragThreshold) {
        xdg_toplevel_move(toplevel_.get(), grip_->serial.seat, grip_->serial.number);
        grip_.reset();
        lastClickTime_.reset();
    }
    if (drawnBar_ != bar_ || closeRequested_) {
        changed_();
    }
}

void Frame::press(const Pointing& pointing) {
    const auto [seat, serial] = pointing.serial;
    const input::PointerEvent& event = pointing.event;
    if (event.button == 3 && spot_.edge == 0 && appearance_.layout.can.showMenu) {
        xdg_toplevel_show_window_menu(toplevel_.get(), seat, serial,
                                      static_cast<int>(pointing.place.x),
                                      static_cast<int>(pointing.place.y));
    }
    if (event.button != 1) {
        return;
    }
    const std::optional<std::uint32_t> before = std::exchange(lastClickTime_, std::nullopt);
    if (spot_.edge != 0) {
        xdg_toplevel_resize(toplevel_.get(), seat, serial, spot_.edge);
    } else if (spot_.button != FrameButton::none) {
        bar_.pressed = spot_.button;
    } else if (before && event.milliseconds - *before <= doubleClickMilliseconds) {
        click(FrameButton::maximise);
    } else {
        lastClickTime_ = event.milliseconds;
        grip_ = pointing;
    }
}

void Frame::click(FrameButton button) {
    switch (button) {
    case FrameButton::minimise: xdg_toplevel_set_minimized(toplevel_.get()); break;
    case FrameButton::maximise:
        (appearance_.layout.maximised ? xdg_toplevel_unset_maximized
                                      : xdg_toplevel_set_maximized)(toplevel_.get());
        break;
    case FrameButton::close: closeRequested_ = true; break;
    case FrameButton::none: break;
    }
}

} // namespace glass::wayland
