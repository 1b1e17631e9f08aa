#include "x11/selection/selections.hpp"

#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "x11/text_encoding.hpp"

#include <X11/Xatom.h>
#include <algorithm>
#include <array>
#include <chrono>
#include <cstddef>
#include <fmt/format.h>
#include <optional>
#include <utility>

namespace glass::x11 {

std::vector<Atom> pasteTargets(const Atoms& atoms, std::string_view types, bool i18n) {
    const std::vector<Atom> international =
        i18n ? std::vector{atoms.text, atoms.compoundText} : std::vector<Atom>{};
    const std::array<std::pair<std::string_view, std::vector<Atom>>, 5> known{{
        {"utf8_string", {atoms.utf8String}},
        {"i18n", international},
        {"text", {atoms.text}},
        {"compound_text", {atoms.compoundText}},
        {"string", {XA_STRING}},
    }};
    std::vector<Atom> targets;
    for (const std::string_view item : base::split(types, ',')) {
        const std::string name = base::toLower(base::trim(item));
        const auto* match = std::ranges::find_if(
            known, [&name](const auto& entry) { return entry.first.starts_with(name); });
        if (match == known.end()) {
            base::warn(fmt::format("\"{}\" is not a type of selection", base::trim(item)));
        } else if (!name.empty()) {
            targets.insert(targets.end(), match->second.begin(), match->second.end());
        }
    }
    return targets.empty() ? pasteTargets(atoms, "utf8,i18n,string", i18n) : targets;
}

Selections::Selections(Connection& connection, const config::SelectionSettings& settings)
    : connection_(connection), settings_(settings),
      window_(connection.createHiddenWindow(PropertyChangeMask)), sender_(connection, settings),
      route_(connection.route(window_.get(), [this](const XEvent& event) { handle(event); })) {}

Atom Selections::atomOf(const std::string& name) const {
    return name == "PRIMARY" ? XA_PRIMARY : XInternAtom(connection_.display(), name.c_str(), False);
}

WindowProperty Selections::cutBuffer(int number) const {
    return {connection_.display(), XRootWindow(connection_.display(), 0), XA_CUT_BUFFER0 + number};
}

void Selections::writeCutBuffer(int number, const std::string& text) {
    // A text that does not fit empties the buffer: a part of it, or an older one, would mislead.
    const std::size_t room = longestProperty(connection_.display());
    const std::string bytes =
        text.size() > 2 * room ? "" : encodeLatin1Text(text, settings_.defaultString).bytes;
    cutBuffer(number).setBytes(XA_STRING, bytes.size() > room ? "" : bytes);
}

std::string Selections::readCutBuffer(int number, bool asLatin1) {
    return textOf(cutBuffer(number).bytes().value_or(TypedBytes{}), asLatin1);
}

void Selections::offer(const std::string& name, std::shared_ptr<const std::string> text) {
    Holding& holding = holdings_[atomOf(name)];
    holding = {name, {std::move(text), holding.offer.since}, false};
    // A copy that output asked for has no event to take the time from, and an old time would lose
    // to any newer owner. So the server is asked for the time, and the claim waits for it.
    if (!std::exchange(askedForTime_, true)) {
        WindowProperty{connection_.display(), window_.get(), connection_.atoms().clock}.touch();
    }
}

void Selections::withdraw(const std::string& name) {
    // With the time of our claim, this cannot take the selection from a newer owner.
    if (const auto node = holdings_.extract(atomOf(name));
        node && node.mapped().offer.since != CurrentTime) {
        XSetSelectionOwner(connection_.display(), node.key(), None, node.mapped().offer.since);
    }
}

void Selections::handle(const XEvent& event) {
    if (event.type == PropertyNotify && event.xproperty.atom == connection_.atoms().clock) {
        askedForTime_ = false;
        claimAll(event.xproperty.time);
    } else if (event.type == SelectionRequest) {
        const auto held = holdings_.find(event.xselectionrequest.selection);
        sender_.answer(event.xselectionrequest,
                       held == holdings_.end() ? nullptr : &held->second.offer);
    } else if (event.type == SelectionClear) {
        // The event may be about an ownership that we have since renewed, or are about to.
        const auto held = holdings_.find(event.xselectionclear.selection);
        if (held != holdings_.end() && held->second.claimed &&
            XGetSelectionOwner(connection_.display(), held->first) != window_.get()) {
            lose(held->first);
        }
    }
}

void Selections::claimAll(Time time) {
    std::vector<Atom> refused;
    for (auto& [selection, holding] : holdings_) {
        if (!std::exchange(holding.claimed, true)) {
            holding.offer.since = time;
            XSetSelectionOwner(connection_.display(), selection, window_.get(), time);
            if (XGetSelectionOwner(connection_.display(), selection) != window_.get()) {
                refused.push_back(selection);
            }
        }
    }
    for (const Atom selection : refused) {
        lose(selection);
    }
}

void Selections::lose(Atom selection) {
    if (const auto node = holdings_.extract(selection); node && onTaken) {
        onTaken(node.mapped().name);
    }
}

void Selections::fetch(const std::string& name, platform::Repertoire repertoire,
                       Receiver receiver) {
    const bool latin1 = repertoire == platform::Repertoire::latin1;
    const std::string& types = latin1 ? settings_.eightBitSelectTypes : settings_.utf8SelectTypes;
    readers_[name] = std::make_unique<SelectionReader>(
        connection_, atomOf(name),
        pasteTargets(connection_.atoms(), types, settings_.i18nSelections), std::nullopt,
        std::chrono::milliseconds(settings_.selectionTimeout),
        [this, name, latin1, done = std::move(receiver)](SelectionReader::Result result) {
            // The receiver may start the next fetch, and this callback belongs to the old reader.
            const auto finished = readers_.extract(name);
            std::string text = textOf(std::move(result.data).value_or(TypedBytes{}), latin1);
            done(result.brokenOff ? std::nullopt : std::optional(std::move(text)));
        });
}

std::string Selections::textOf(TypedBytes data, bool asLatin1) const {
    if (data.type == XA_STRING && settings_.brokenSelections && asLatin1) {
        return localeToUtf8(data.bytes);
    }
    return decodeText(connection_, std::move(data)).value_or("");
}

} // namespace glass::x11
