#pragma once

#include "base/geometry.hpp"
#include "config/settings/window_settings.hpp"
#include "font/glyph_cache.hpp"
#include "io/event_loop.hpp"
#include "platform/window.hpp"
#include "render/painter.hpp"
#include "wayland/callback.hpp"
#include "wayland/connection.hpp"
#include "wayland/paint/pixel_buffer.hpp"
#include "wayland/paint/surface.hpp"
#include "wayland/paint/swapchain.hpp"

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>

namespace glass::wayland {

/// A window's pixels, and the count of its frames that the compositor has not shown yet.
class Canvas final : public platform::Surface, render::Painter {
public:
    class Owner {
    public:
        virtual ~Owner() = default;

        [[nodiscard]] virtual base::PixelSize pixelSize() const = 0;
        /// A frame may be waiting for attachTo().
        virtual void frameReady() = 0;
        virtual void frameShown() = 0;
        /// Everything must be painted again.
        virtual void pixelsLost() = 0;
    };

    Canvas(Connection& connection, wl_shm* shm, const config::WindowSettings& settings,
           Owner& owner);

    render::Painter& painter() override { return *this; }
    [[nodiscard]] bool expose(base::PixelRect /*area*/) override {
        return buffers_.intact() && fits();
    }
    void endFrame() override;
    [[nodiscard]] int framesInFlight() const override;
    [[nodiscard]] bool hasAlpha() const override { return settings_.opacity < 1; }
    [[nodiscard]] std::uint8_t backgroundAlpha() const override;

    /// Whether the picture is of the window's present size.
    [[nodiscard]] bool fits() const { return buffers_.format().size == owner_.pixelSize(); }
    /// Whether such a picture has been painted, and may be committed.
    [[nodiscard]] bool ready() const;
    [[nodiscard]] bool hasFrame() const { return buffers_.hasFrame(); }
    /// Only if ready(). The surface must be committed next.
    void attachTo(wayland::Surface& surface);
    /// The next surface is a new one.
    void detach();
    /// Lets the next frames through even if the last ones have not been shown. The answer to a key
    /// should not wait, and a hidden window must still answer a change of size.
    void stopWaiting() { framesInFlight_ = 0; }
    /// Keeps the next frame from following the last at once. Output can ask for one size after
    /// another, each of which would cost a new buffer and a whole frame.
    void rest();
    /// Some compositors hold a buffer until they get the next. While the user types, a spare one is
    /// kept so that no echo waits for it to be made.
    void setTyping(bool typing);

private:
    void resize(base::PixelSize size) override;
    void paint(const render::Drawing& drawing, const font::GlyphCache& glyphs) override {
        buffers_.paint(drawing, glyphs);
    }
    void copy(base::PixelRect from, base::PixelPoint to) override;
    void copySparse(base::PixelRect from, base::PixelPoint to,
                    std::span<const base::PixelRect> parts) override {
        buffers_.copy(from, to, parts);
    }
    void present() override;

    std::unique_ptr<PixelBuffer> allocate(BufferFormat format);
    [[nodiscard]] std::size_t buffersKept() const { return typing_ ? 2 : 1; }
    void planTrim();

    Connection& connection_;
    wl_shm* shm_;
    const config::WindowSettings& settings_;
    Owner& owner_;
    Swapchain buffers_;
    Callback shown_;
    int framesInFlight_ = 0;
    io::Clock::time_point lastFrame_;
    bool lacksMemory_ = false;
    bool typing_ = false;
    io::Clock::time_point lastTrim_;
    /// Whether the last spare buffer was missed soon after it was freed, as for a blinking cursor.
    bool missedSpare_ = false;
    io::Timer released_;
    io::Timer trim_;
    io::Timer retry_;
    io::Timer rest_;
};

} // namespace glass::wayland
