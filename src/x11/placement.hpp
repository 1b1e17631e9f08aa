#pragma once

#include "config/window_settings.hpp"
#include "view/window.hpp"
#include "x11/connection.hpp"
#include "x11/properties.hpp"

namespace glass::x11 {

/// Negotiates a top-level window's size, place and state with the window manager, if there is one.
class Placement final : public view::WindowPlacement {
public:
    struct Callbacks {
        std::function<void(base::PixelSize)> resized;
        std::function<void()> settled;
    };

    /// `parent` is the window that this one is embedded in, or None.
    Placement(Connection& connection, ::Window window, ::Window parent,
              const config::WindowSettings& settings, Callbacks callbacks);

    /// Before the window is first mapped.
    void prepare(const view::WindowGeometry& geometry, const view::WindowMetrics& metrics,
                 base::GridSize grid);
    void setMetrics(const view::WindowMetrics& metrics, base::GridSize grid);
    /// The window manager forgets the state of a withdrawn window, so this comes before mapping.
    void declareState() const;
    [[nodiscard]] base::PixelPoint wantedPosition() const {
        return position_.value_or(base::PixelPoint{});
    }

    void move(base::PixelPoint position) override;
    void resize(base::PixelSize size) override;
    void raise() override;
    void lower() override;
    void setIconified(bool iconified) override;
    void setMaximised(view::Maximised ways) override;
    void setFullScreen(bool fullScreen) override;

    [[nodiscard]] bool settled() const override { return !patience_.running(); }
    [[nodiscard]] base::PixelSize size() const override { return size_; }
    [[nodiscard]] bool fullScreen() const override { return state_.fullScreen; }
    [[nodiscard]] bool iconified() const override;
    [[nodiscard]] base::PixelPoint origin() const override;
    [[nodiscard]] base::PixelRect frame() const override;
    [[nodiscard]] base::PixelRect monitor() const override;

private:
    struct State {
        view::Maximised maximised;
        bool fullScreen = false;

        [[nodiscard]] bool fullWidth() const { return fullScreen || maximised.horizontally; }
        [[nodiscard]] bool fullHeight() const { return fullScreen || maximised.vertically; }
        bool operator==(const State&) const = default;
    };

    [[nodiscard]] WindowProperty property(Atom name) const;
    [[nodiscard]] bool managerSupports(Atom feature) const;
    [[nodiscard]] bool managerHandles(const State& state) const;
    void writeSizeHints(const State& state) const;
    /// Where the frame must go as the window takes this size, if the settings care.
    [[nodiscard]] std::optional<base::PixelPoint> anchoredPlace(base::PixelSize size) const;
    void changeState(const State& wanted);
    void askManagerFor(const State& wanted) const;
    void imitateState(const State& wanted);
    void readState();
    void handle(XEvent& event);
    void awaitAnswer();
    void settle();
    void reportSize();

    Connection& connection_;
    ::Display* display_;
    ::Window window_;
    ::Window parent_;
    const config::WindowSettings& settings_;
    Callbacks callbacks_;

    view::WindowMetrics metrics_;
    base::PixelSize size_{1, 1};
    base::PixelSize reportedSize_;
    /// The request that first gave the window its size. Until then it is one pixel large.
    unsigned long sizedAt_ = 0;
    int borderWidth_ = 0;
    /// Where the user wants the window, if anywhere.
    std::optional<base::PixelPoint> position_;
    int gravity_ = NorthWestGravity;
    int firstGravity_ = NorthWestGravity;
    bool userSized_ = false;
    State state_;
    /// The place to go back to, while we imitate a state that no window manager provides.
    std::optional<base::PixelRect> normalPlace_;

    WindowId probe_;
    int probeWidth_ = 1;
    io::Timer patience_;
    Connection::Route probeRoute_;
    Connection::Route route_;
};

} // namespace glass::x11
