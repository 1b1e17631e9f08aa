#pragma once

#include "io/event_loop.hpp"
#include "wayland/desktop.hpp"
#include "wayland/devices/input_target.hpp"
#include "wayland/frame/frame_drawing.hpp"
#include "wayland/frame/frame_layout.hpp"
#include "wayland/frame/title_font.hpp"
#include "wayland/globals.hpp"
#include "wayland/paint/pixel_buffer.hpp"
#include "wayland/paint/surface.hpp"
#include "wayland/protocols.hpp"
#include "wayland/units.hpp"
#include "wayland/window/toplevel.hpp"
#include "wayland/window/toplevel_state.hpp"

#include <array>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>

namespace glass::wayland {

/// A title bar, a shadow and edges to resize by, for a compositor that draws none. They are four
/// subsurfaces around the window's own.
class Frame final : public PointerRecipient, public std::enable_shared_from_this<Frame> {
public:
    /// `changed` asks for a commit of the window, and for a look at takeCloseRequest().
    Frame(const Desktop& desktop, Surface& parent, Toplevel& toplevel,
          std::weak_ptr<KeyRecipient> keys, std::function<void()> changed);

    void setTitle(const std::string& title);
    /// Draws what has changed. It shows with the parent's next commit.
    void commit(LogicalSize contents, Scale scale, const ToplevelState& state, bool dark);
    bool takeCloseRequest() { return std::exchange(closeRequested_, false); }

    void point(const Pointing& pointing) override;
    [[nodiscard]] CursorStyle cursor() const override;

private:
    struct Part {
        Part(const Globals& globals, Surface& parent, std::shared_ptr<InputTarget> input);

        std::shared_ptr<InputTarget> target;
        std::unique_ptr<PixelBuffer> buffer;
        Surface surface;
        Owned<wl_subsurface> role;
    };

    void draw(std::optional<Part>& part, LogicalRect area, bool hasTitleBar);
    void press(const Pointing& pointing);
    void click(FrameButton button);

    const Desktop& desktop_;
    Surface& parent_;
    Toplevel& toplevel_;
    std::weak_ptr<KeyRecipient> keys_;
    std::function<void()> changed_;

    FrameAppearance appearance_;
    TitleBarContents bar_;
    std::optional<TitleBarContents> drawnBar_;
    std::array<std::optional<Part>, 4> parts_;

    /// The title is written a little later, so that neither the first frame waits for its font nor
    /// a program that changes it all the time is slowed down.
    std::string nextTitle_;
    io::Timer titleDelay_;
    std::optional<TitleFont> font_;

    FrameSpot spot_;
    std::optional<std::uint32_t> lastClickTime_;
    /// A press on the title bar that becomes a move once the pointer has gone some way.
    std::optional<Pointing> grip_;
    bool closeRequested_ = false;
};

} // namespace glass::wayland
