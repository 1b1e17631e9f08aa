#include "wayland/window/popups.hpp"

#include "font/glyph_cache.hpp"
#include "render/painter.hpp"
#include "wayland/globals.hpp"
#include "wayland/paint/pixel_buffer.hpp"
#include "wayland/paint/shm_buffer.hpp"
#include "wayland/paint/surface.hpp"
#include "wayland/paint/swapchain.hpp"
#include "wayland/protocols.hpp"
#include "wayland/units.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>

namespace glass::wayland {
namespace {

/// `area` is measured from the corner of the parent's geometry, whose size is `parent`.
Owned<xdg_positioner> positionerFor(xdg_wm_base* shell, LogicalRect area, LogicalSize parent,
                                    bool isSubmenu) {
    Owned<xdg_positioner> rules(xdg_wm_base_create_positioner(shell));
    // The anchor must lie within the parent, and the offset does the rest.
    LogicalRect anchor{std::clamp(area.x, 0, parent.width - 1),
                       std::clamp(area.y, 0, parent.height - 1), 1, 1};
    int corner = area.x - anchor.x;
    std::uint32_t side = XDG_POSITIONER_ANCHOR_TOP_LEFT;
    std::uint32_t gravity = XDG_POSITIONER_GRAVITY_BOTTOM_RIGHT;
    std::uint32_t remedies =
        XDG_POSITIONER_CONSTRAINT_ADJUSTMENT_SLIDE_X | XDG_POSITIONER_CONSTRAINT_ADJUSTMENT_SLIDE_Y;
    if (isSubmenu) {
        // Where there is no room for it, it goes to the other side and does not cover its menu.
        anchor = {0, anchor.y, parent.width, 1};
        remedies |= XDG_POSITIONER_CONSTRAINT_ADJUSTMENT_FLIP_X;
        if (area.x < 0) {
            corner = area.x + area.width;
            gravity = XDG_POSITIONER_GRAVITY_BOTTOM_LEFT;
        } else {
            corner = area.x - parent.width;
            side = XDG_POSITIONER_ANCHOR_TOP_RIGHT;
        }
    }
    xdg_positioner_set_size(rules.get(), area.width, area.height);
    xdg_positioner_set_anchor_rect(rules.get(), anchor.x, anchor.y, anchor.width, anchor.height);
    xdg_positioner_set_anchor(rules.get(), side);
    xdg_positioner_set_gravity(rules.get(), gravity);
    xdg_positioner_set_offset(rules.get(), corner, area.y - anchor.y);
    xdg_positioner_set_constraint_adjustment(rules.get(), remedies);
    return rules;
}

} // namespace

class Popups::Popup final : public platform::Popup {
public:
    explicit Popup(Popups& all)
        : all_(all), buffers_([&all](BufferFormat format) {
              return createShmBuffer(all.desktop_.globals.shm.get(), format);
          }) {
        all.stack_.push_back(this);
    }
    Popup(const Popup&) = delete;
    Popup& operator=(const Popup&) = delete;
    ~Popup() override {
        all_.unmapFrom(*this);
        std::erase(all_.stack_, this);
    }

    void show(base::PixelRect area, const render::Drawing& drawing,
              const font::GlyphCache& glyphs) override {
        const Scale scale = all_.sizing_.scale();
        if (area != area_ || scale != scale_) {
            all_.unmapFrom(*this);
            area_ = area;
            scale_ = scale;
        }
        // Whole units may take a pixel more than the drawing has, which stays transparent.
        buffers_.reset({scale.toPixels(size()), true});
        buffers_.paint(drawing, glyphs);
        buffers_.finish();
        all_.update_.start({});
    }

    /// Takes the next step towards the screen, and returns whether it is there.
    bool advance(const Popup* below) {
        if (!buffers_.intact()) {
            return false;
        }
        if (!role_) {
            open(below);
        }
        if (placed_ && (unacknowledged_ || buffers_.hasFrame())) {
            commit();
        }
        return placed_;
    }

    void unmap() {
        role_.reset();
        shellSurface_.reset();
        surface_.reset();
        placed_ = false;
        unacknowledged_.reset();
        buffers_.damageAll();
    }

    [[nodiscard]] base::PixelRect area() const { return area_; }
    /// How far it is from that area.
    [[nodiscard]] base::PixelPoint displacement() const {
        if (!placed_) {
            return {};
        }
        const base::PixelPoint corner = scale_.toPixels(target_->origin);
        return {corner.x - area_.x, corner.y - area_.y};
    }

private:
    [[nodiscard]] LogicalSize size() const { return scale_.holding({area_.width, area_.height}); }

    void open(const Popup* below) {
        static constexpr xdg_surface_listener surfaceEvents{call<&Popup::onConfigureEnd>};
        static constexpr xdg_popup_listener events{call<&Popup::onConfigure>, call<&Popup::onDone>,
                                                   ignore};
        const Globals& globals = all_.desktop_.globals;
        const int title = all_.sizing_.titleHeight();
        const LogicalSize contents = all_.sizing_.logical();
        const base::PixelRect from = below != nullptr ? below->area_ : base::PixelRect{};
        const LogicalRect wanted{scale_.toUnits(area_.x - from.x),
                                 scale_.toUnits(area_.y - from.y) + (below != nullptr ? 0 : title),
                                 size().width, size().height};
        parentOrigin_ = below != nullptr ? below->target_->origin : LogicalPoint{0, -1.0 * title};

        target_ =
            std::make_shared<InputTarget>(InputTarget{all_.contents_.pointer, all_.contents_.keys});
        surface_.emplace(globals, target_);
        shellSurface_.reset(xdg_wm_base_get_xdg_surface(globals.shell.get(), surface_->get()));
        const Owned<xdg_positioner> rules = positionerFor(
            globals.shell.get(), wanted,
            below != nullptr ? below->size() : LogicalSize{contents.width, contents.height + title},
            below != nullptr);
        role_.reset(xdg_surface_get_popup(shellSurface_.get(),
                                          below != nullptr ? below->shellSurface_.get()
                                                           : all_.parent_->toplevel.shellSurface(),
                                          rules.get()));
        xdg_surface_add_listener(shellSurface_.get(), &surfaceEvents, this);
        xdg_popup_add_listener(role_.get(), &events, this);
        const Serial press = all_.desktop_.seats.lastPress();
        xdg_popup_grab(role_.get(), press.seat, press.number);
        surface_->commit();
    }

    void commit() {
        if (const auto serial = std::exchange(unacknowledged_, std::nullopt)) {
            xdg_surface_ack_configure(shellSurface_.get(), *serial);
        }
        if (buffers_.hasFrame()) {
            const Swapchain::Frame frame = buffers_.take();
            surface_->setSize(size(), scale_);
            surface_->attach(frame.buffer, frame.damage);
        }
        surface_->commit();
    }

    void onConfigure(int x, int y, int /*width*/, int /*height*/) {
        constexpr int furthest = 1 << 16;
        target_->origin = {parentOrigin_.x + std::clamp(x, -furthest, furthest),
                           parentOrigin_.y + std::clamp(y, -furthest, furthest)};
    }
    void onConfigureEnd(std::uint32_t serial) {
        unacknowledged_ = serial;
        placed_ = true;
        all_.update_.start({});
    }
    void onDone() { all_.dismiss(); }

    Popups& all_;
    base::PixelRect area_;
    Scale scale_;
    Swapchain buffers_;

    std::shared_ptr<InputTarget> target_;
    LogicalPoint parentOrigin_;
    std::optional<Surface> surface_;
    Owned<xdg_surface> shellSurface_;
    Owned<xdg_popup> role_;
    bool placed_ = false;
    std::optional<std::uint32_t> unacknowledged_;
};

Popups::Popups(const Desktop& desktop, const Sizing& sizing,
               const std::unique_ptr<ShownWindow>& parent, const InputTarget& contents)
    : desktop_(desktop), sizing_(sizing), parent_(parent), contents_(contents),
      update_(desktop.connection.loop(), [this] { update(); }),
      drained_(desktop.connection.onDrained.add([this] { update_.start({}); })) {}

std::unique_ptr<platform::Popup> Popups::create() {
    return std::make_unique<Popup>(*this);
}

void Popups::unmapFrom(const Popup& first) {
    // Only the topmost popup may be destroyed.
    for (auto popup = stack_.rbegin(); popup != stack_.rend(); ++popup) {
        (*popup)->unmap();
        if (*popup == &first) {
            break;
        }
    }
}

void Popups::dismiss() {
    if (!stack_.empty()) {
        unmapFrom(*stack_.front());
        dismissed_ = true;
        update_.start({});
    }
}

void Popups::update() {
    if (!parent_ || !parent_->mapped || desktop_.seats.lastPress().seat == nullptr) {
        dismiss();
    }
    if (std::exchange(dismissed_, false)) {
        update_.stop();
        onDismissed();
        return;
    }
    const Popup* below = nullptr;
    for (Popup* popup : stack_) {
        if (desktop_.connection.congested() || !popup->advance(below)) {
            return;
        }
        below = popup;
    }
}

base::PixelPoint Popups::asIfUnmoved(base::PixelPoint position) const {
    const auto shifted = [position](const Popup& popup) {
        const auto [x, y] = popup.displacement();
        return base::PixelPoint{position.x - x, position.y - y};
    };
    for (auto popup = stack_.rbegin(); popup != stack_.rend(); ++popup) {
        if ((*popup)->area().contains(shifted(**popup))) {
            return shifted(**popup);
        }
    }
    // The pointer is on no popup, and must not seem to be on one.
    const bool seemsInside = std::ranges::any_of(
        stack_, [position](const Popup* popup) { return popup->area().contains(position); });
    constexpr int farAway = -(1 << 15);
    return seemsInside ? base::PixelPoint{farAway, position.y} : position;
}

} // namespace glass::wayland
