#include "app/tektronix/mode.hpp"

#include "app/pane/layout.hpp"
#include "app/tektronix/window.hpp"
#include "io/session.hpp"
#include "platform/capabilities.hpp"

#include <optional>
#include <utility>

namespace glass::app {
namespace {

Emulation otherThan(Emulation which) {
    return which == Emulation::vt ? Emulation::tek : Emulation::vt;
}

} // namespace

TekMode::TekMode(TekContext context) : context_(std::move(context)) {}

TekMode::~TekMode() = default;

TekWindow* TekMode::needWindow() {
    if (!window_ && !context_.window.services.configuration.settings().tek.inhibit) {
        window_ = std::make_unique<TekWindow>(context_, [this] { close(Emulation::tek); });
    }
    return window_.get();
}

void TekMode::activate(Emulation which) {
    if (which == active_ || needWindow() == nullptr) {
        return;
    }
    setShown(which, true);
    active_ = which;
    const bool tek = which == Emulation::tek;
    window_->setActive(tek);
    context_.pane.part<OutputPump>().divert(tek ? this : nullptr);
    told_ = {};
    if (tek) {
        tellSize();
    } else {
        context_.pane.part<io::Session>().resize(context_.pane.part<vt::Terminal>().buffer().size(),
                                                 context_.pane.part<Layout>().textSize());
    }
}

void TekMode::startInTek() {
    vtShown_ = false;
    activate(Emulation::tek);
}

void TekMode::setShown(Emulation which, bool shown) {
    // Hiding the VT window would hide any other panes too.
    const bool hidesOthers =
        which == Emulation::vt && !shown && !context_.window.resizer.takesRequests();
    if (shown == this->shown(which) || hidesOthers || needWindow() == nullptr) {
        return;
    }
    if (!shown) {
        activate(otherThan(which));
    }
    const bool vt = which == Emulation::vt;
    (vt ? vtShown_ : tekShown_) = shown;
    (vt ? context_.window.native : window_->window()).setShown(shown);
}

void TekMode::close(Emulation which) {
    if (shown(otherThan(which))) {
        setShown(which, false);
    } else {
        context_.closePane();
    }
}

void TekMode::emulatorChanged() {
    window_->presenter.pacer.requestFrame();
    tellSize();
}

bool TekMode::takeKey(const input::KeyEvent& event) {
    return active_ == Emulation::tek && window_->takeGinKey(event);
}

std::size_t TekMode::takeOutput(std::string_view bytes) {
    const std::optional<std::size_t> taken = window_->emulator.feed(bytes);
    if (taken) {
        window_->presenter.pacer.requestFrame();
        activate(Emulation::vt);
    }
    return taken.value_or(bytes.size());
}

void TekMode::outputPaused(std::size_t bytes, bool dry) {
    if (platform::WindowIcon* icon = window_->window().icon(); icon != nullptr && bytes > 0) {
        icon->noteOutput();
    }
    window_->presenter.pacer.outputArrived(bytes, dry);
    tellSize();
}

void TekMode::tellSize() {
    const tek::TextMetrics text = tek::metricsOf(window_->emulator.textSize());
    const base::GridSize grid{text.columns, text.lines};
    if (active_ == Emulation::tek && std::exchange(told_, grid) != grid) {
        context_.pane.part<io::Session>().resize(grid, window_->window().placement().size());
    }
}

} // namespace glass::app
