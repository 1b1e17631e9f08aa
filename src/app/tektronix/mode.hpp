#pragma once

#include "app/invocation.hpp"
#include "app/layer.hpp"
#include "app/pane/output_pump.hpp"
#include "app/pane/pane.hpp"
#include "app/window/host/window_context.hpp"
#include "base/geometry.hpp"
#include "input/events.hpp"

#include <cstddef>
#include <functional>
#include <memory>
#include <string_view>

namespace glass::app {

class TekWindow;

/// What the Tektronix window shares with the pane that it belongs to.
struct TekContext {
    const WindowContext& window;
    Pane& pane;
    const Perform& perform;
    std::function<void()> closePane;
};

enum class Emulation { vt, tek };

/// Which of the two windows are shown, and which takes the output. That one is always shown.
class TekMode final : public InputLayer, Diversion {
public:
    explicit TekMode(TekContext context);
    ~TekMode() override;

    [[nodiscard]] Emulation active() const { return active_; }
    void activate(Emulation which);
    /// Shows the Tektronix window in place of a VT window that was opened but never shown.
    void startInTek();

    [[nodiscard]] bool shown(Emulation which) const {
        return which == Emulation::vt ? vtShown_ : tekShown_;
    }
    /// Hiding a window gives the output to the other.
    void setShown(Emulation which, bool shown);
    /// The user closes a window: the last one ends the session.
    void close(Emulation which);

    /// The Tektronix window, or null until it has been needed.
    [[nodiscard]] TekWindow* window() const { return window_.get(); }
    /// Makes the window if need be. Returns null if tekInhibit forbids it.
    TekWindow* needWindow();
    /// Follows a change that was made to the window's emulator.
    void emulatorChanged();
    /// A key in the VT window answers a request for graphic input too.
    bool takeKey(const input::KeyEvent& event) override;

private:
    std::size_t takeOutput(std::string_view bytes) override;
    void outputPaused(std::size_t bytes, bool dry) override;
    void tellSize();

    TekContext context_;
    std::unique_ptr<TekWindow> window_;
    Emulation active_ = Emulation::vt;
    bool vtShown_ = true;
    bool tekShown_ = false;
    /// What the program was told while the Tektronix window is active.
    base::GridSize told_;
};

} // namespace glass::app
