#include "app/tektronix/mode.hpp"

#include "app/tektronix/window.hpp"

#include <utility>

namespace glass::app {
namespace {

Emulation otherThan(Emulation which) {
    return which == Emulation::vt ? Emulation::tek : Emulation::vt;
}

} // namespace

TekMode::TekMode(TekSurroundings around)
    : around_(std::move(around)), vtShown_(!around_.configuration.settings.tek.startup) {}

TekMode::~TekMode() = default;

TekWindow* TekMode::needWindow() {
    if (!window_ && !around_.configuration.settings.tek.inhibit) {
        window_ = std::make_unique<TekWindow>(around_, [this] { close(Emulation::tek); });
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
    around_.link.divert(tek ? this : nullptr);
    told_ = {};
    if (tek) {
        tellSize();
    } else {
        around_.link.session().resize(around_.terminal.buffer().size(),
                                      around_.vtLayout.textSize());
    }
}

void TekMode::setShown(Emulation which, bool shown) {
    if (shown == this->shown(which) || needWindow() == nullptr) {
        return;
    }
    if (!shown) {
        activate(otherThan(which));
    }
    const bool vt = which == Emulation::vt;
    (vt ? vtShown_ : tekShown_) = shown;
    (vt ? around_.vtWindow : window_->window()).setShown(shown);
}

void TekMode::close(Emulation which) {
    if (shown(otherThan(which))) {
        setShown(which, false);
    } else {
        around_.loop.quit();
    }
}

void TekMode::emulatorChanged() {
    window_->presenter.pacer.requestFrame();
    tellSize();
}

void TekMode::reconfigure() {
    if (window_) {
        window_->reconfigure();
    }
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
    if (bytes > 0) {
        window_->window().noteOutput();
    }
    window_->presenter.pacer.outputArrived(bytes, dry);
    tellSize();
}

void TekMode::tellSize() {
    const tek::TextMetrics text = tek::metricsOf(window_->emulator.textSize());
    const base::GridSize grid{text.columns, text.lines};
    if (active_ == Emulation::tek && std::exchange(told_, grid) != grid) {
        around_.link.session().resize(grid, window_->window().placement().size());
    }
}

} // namespace glass::app
