#pragma once

#include "app/input/bindings.hpp"
#include "app/input/input_layer.hpp"
#include "app/input/typist.hpp"
#include "config/configuration.hpp"

namespace glass::app {

class TekWindow;

/// What the Tektronix window shares with the VT window.
struct TekSurroundings {
    io::EventLoop& loop;
    view::FrontEnd& frontEnd;
    const config::Configuration& configuration;
    view::TopLevel& vtWindow;
    Presenter& vtPresenter;
    const Layout& vtLayout;
    view::GlyphCache& glyphs;
    vt::Terminal& terminal;
    ProgramLink& link;
    Typist& typist;
    Bindings::Perform perform;
};

enum class Emulation { vt, tek };

/// Which of the two windows are shown, and which takes the output. That one is always shown.
class TekMode final : public InputLayer, Diversion {
public:
    explicit TekMode(TekSurroundings around);
    ~TekMode() override;

    [[nodiscard]] Emulation active() const { return active_; }
    void activate(Emulation which);

    [[nodiscard]] bool shown(Emulation which) const {
        return which == Emulation::vt ? vtShown_ : tekShown_;
    }
    /// Hiding a window gives the output to the other.
    void setShown(Emulation which, bool shown);
    /// The user closes a window: the last one ends the session.
    void close(Emulation which);

    /// Null until it has been needed.
    [[nodiscard]] TekWindow* window() const { return window_.get(); }
    /// Makes it if need be; null if tekInhibit forbids it.
    TekWindow* needWindow();
    /// Follows a change that was made to the window's emulator.
    void emulatorChanged();
    /// Follows settings that were read anew.
    void reconfigure();
    /// A key in the VT window answers a request for graphic input too.
    bool takeKey(const input::KeyEvent& event) override;

private:
    std::size_t takeOutput(std::string_view bytes) override;
    void outputPaused(std::size_t bytes, bool dry) override;
    void tellSize();

    TekSurroundings around_;
    std::unique_ptr<TekWindow> window_;
    Emulation active_ = Emulation::vt;
    bool vtShown_;
    bool tekShown_ = false;
    /// What the program was told while the Tektronix window is active.
    base::GridSize told_;
};

} // namespace glass::app
