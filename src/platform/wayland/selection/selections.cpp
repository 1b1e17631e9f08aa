#include "wayland/selection/selections.hpp"

#include "base/utf8.hpp"
#include "wayland/devices/seats.hpp"
#include "wayland/selection/offer.hpp"

#include <chrono>
#include <fmt/format.h>
#include <unistd.h>
#include <utility>

namespace glass::wayland {
namespace {

constexpr std::array selectionKinds{SelectionKind::clipboard, SelectionKind::primary};

std::string nameOfSelection(SelectionKind kind) {
    return kind == SelectionKind::clipboard ? "CLIPBOARD" : "PRIMARY";
}

} // namespace

Selections::Selections(const Desktop& desktop, const config::SelectionSettings& settings)
    : desktop_(desktop), settings_(settings), writers_(desktop.connection.loop()),
      claims_(desktop.connection, [this] { sendClaims(); }),
      verdict_([this] { lossCheck_.start({}); }),
      lossCheck_(desktop.connection.loop(), [this] { findLosses(); }),
      fetchRequest_(desktop.connection, [this] {
          for (auto& [name, fetch] : fetches_) {
              if (fetch.wanted) {
                  startFetch(name, fetch);
              }
          }
      }) {
    Seats& seats = desktop.seats;
    for (wl_seat* seat : seats.all()) {
        addSeat(seat);
    }
    subscriptions_ = {seats.onAdded.add([this](wl_seat* seat) { addSeat(seat); }),
                      seats.onRemoved.add([this](wl_seat* seat) { removeSeat(seat); }),
                      seats.onFirstEvent.add([this] { claims_.schedule(); })};
}

void Selections::addSeat(wl_seat* seat) {
    devices_.try_emplace(seat, desktop_.connection.loop(), desktop_.globals, seat,
                         [this](SelectionKind) { lossCheck_.start({}); });
}

void Selections::removeSeat(wl_seat* seat) {
    devices_.erase(seat);
    for (Holding& holding : holdings_) {
        holding.cancelled |= holding.seat == seat;
    }
    lossCheck_.start({});
}

std::optional<SelectionKind> Selections::kindOf(const std::string& name) const {
    if (name == "CLIPBOARD" && desktop_.globals.dataDevices) {
        return SelectionKind::clipboard;
    }
    if (name == "PRIMARY" && desktop_.globals.primaryDevices) {
        return SelectionKind::primary;
    }
    return std::nullopt;
}

void Selections::offer(const std::string& name, std::shared_ptr<const std::string> text) {
    if (const std::optional<SelectionKind> kind = kindOf(name)) {
        holdingOf(*kind).text = std::move(text);
        holdingOf(*kind).changed = true;
        claims_.schedule();
    }
}

void Selections::withdraw(const std::string& name) {
    offer(name, nullptr);
}

void Selections::sendClaims() {
    // A claim needs an event of the user's. One that comes before the first waits for it.
    const Serial serial = desktop_.seats.lastEvent();
    for (const SelectionKind kind : selectionKinds) {
        Holding& holding = holdingOf(kind);
        if (holding.changed && !holding.text) {
            holding = {};
        } else if (holding.changed && serial.seat != nullptr) {
            claim(kind, serial);
        }
    }
}

void Selections::claim(SelectionKind kind, Serial serial) {
    Holding& holding = holdingOf(kind);
    holding.mark = fmt::format("application/x-glassterm-{}-{}", ::getpid(), ++claimsMade_);
    auto source = std::make_unique<Source>(
        desktop_.globals, kind, holding.mark,
        [this, text = holding.text](std::string_view type, base::Descriptor pipe) {
            send(text, type, std::move(pipe));
        },
        [this, &holding] {
            holding.cancelled = true;
            lossCheck_.start({});
        });
    // GNOME ignores a claim that is no newer than the one in force. Otherwise the old source goes
    // last, so that the selection is never empty in between.
    if (std::exchange(holding.serial, serial.number) == serial.number) {
        holding.source.reset();
    }
    devices_.at(serial.seat).claim(*source, serial.number);
    holding.source = std::move(source);
    holding.seat = serial.seat;
    holding.changed = false;
    holding.cancelled = false;
    verdict_.await(wl_display_sync(desktop_.connection.display()));
}

void Selections::send(const std::shared_ptr<const std::string>& text, std::string_view type,
                      base::Descriptor pipe) {
    if (type == "STRING") {
        writers_.start(std::move(pipe), std::make_shared<const std::string>(
                                            base::utf8ToLatin1(*text, settings_.defaultString)));
    } else {
        writers_.start(std::move(pipe), text);
    }
}

void Selections::findLosses() {
    for (const SelectionKind kind : selectionKinds) {
        Holding& holding = holdingOf(kind);
        if (!holding.source || holding.changed) {
            continue;
        }
        // A compositor may refuse a claim without a word. Then the selection lacks our mark.
        bool lost = holding.cancelled;
        if (!lost && !verdict_.pending() && desktop_.seats.focusedSurface() != nullptr) {
            const Offer* current = devices_.at(holding.seat).selection(kind);
            const std::string_view mark = holding.mark;
            lost = current != nullptr && current->bestOf({&mark, 1}).empty();
        }
        if (lost) {
            holding = {};
            onTaken(nameOfSelection(kind));
        }
    }
}

void Selections::fetch(const std::string& name, platform::Repertoire /*repertoire*/,
                       Receiver receiver) {
    Fetch& fetch = fetches_[name] = {std::move(receiver), kindOf(name)};
    fetch.timeout = io::Timer(desktop_.connection.loop(), [this, name, &fetch] {
        // A fetch that is still wanted has waited in vain for the compositor.
        finishFetch(name, fetch.wanted ? std::nullopt : std::optional<std::string>(""));
    });
    fetch.timeout.start(std::chrono::milliseconds(fetch.wanted ? settings_.selectionTimeout : 0));
    fetchRequest_.schedule();
}

void Selections::startFetch(const std::string& name, Fetch& fetch) {
    const SelectionKind kind = *std::exchange(fetch.wanted, std::nullopt);
    auto devices = devices_.find(desktop_.seats.lastEvent().seat);
    devices = devices != devices_.end() ? devices : devices_.begin();
    const Offer* offered = devices != devices_.end() ? devices->second.selection(kind) : nullptr;
    const std::string type = offered != nullptr ? offered->bestOf(textTypes) : "";
    if (type.empty()) {
        fetch.timeout.start({});
        return;
    }
    fetch.timeout.stop();
    fetch.reader = std::make_unique<PipeReader>(
        desktop_.connection.loop(), offered->receive(type),
        std::chrono::milliseconds(settings_.selectionTimeout),
        [this, name, type](std::optional<std::string> bytes) {
            finishFetch(name, bytes ? std::optional(decodeOfferedText(type, *std::move(bytes)))
                                    : std::nullopt);
        });
}

void Selections::finishFetch(const std::string& name, std::optional<std::string> text) {
    // The receiver may start the next fetch.
    const auto finished = fetches_.extract(name);
    if (finished.mapped().wanted) {
        desktop_.connection.loop().faults().report(
            "nothing was pasted: the compositor has stopped answering");
    }
    finished.mapped().receiver(std::move(text));
}

} // namespace glass::wayland
