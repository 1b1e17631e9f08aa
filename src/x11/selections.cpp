#include "x11/selections.hpp"

#include "base/strings.hpp"
#include "view/desktop/clipboard_text.hpp"
#include "x11/text_encoding.hpp"

#include <X11/Xatom.h>
#include <algorithm>
#include <fmt/core.h>

namespace glass::x11 {

namespace {

/// Past this many waiting reads, as output can ask for, further ones get no text.
constexpr std::size_t mostWaitingReads = 64;

bool isCutBuffer(Atom name) {
    return name >= XA_CUT_BUFFER0 && name <= XA_CUT_BUFFER7;
}

} // namespace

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
      nextRead_(connection.loop(), [this] { continueReading(); }),
      route_(connection.route(window_.get(), [this](const XEvent& event) { handle(event); })) {}

std::vector<Atom> Selections::atomsOf(const Places& places) const {
    const Atom select = settings_.selectToClipboard ? connection_.atoms().clipboard : XA_PRIMARY;
    std::vector<Atom> atoms;
    for (const std::string& place : places) {
        constexpr std::string_view cut = "CUT_BUFFER";
        const int number =
            place.starts_with(cut) ? base::parseInteger(place.substr(cut.size())).value_or(-1) : -1;
        if (place == "SELECT" || place == "PRIMARY") {
            atoms.push_back(place == "SELECT" ? select : XA_PRIMARY);
        } else if (number >= 0 && isCutBuffer(XA_CUT_BUFFER0 + number)) {
            atoms.push_back(XA_CUT_BUFFER0 + number);
        } else if (!place.empty()) {
            atoms.push_back(XInternAtom(connection_.display(), place.c_str(), False));
        }
    }
    return atoms;
}

WindowProperty Selections::cutBuffer(Atom name) const {
    return {connection_.display(), XRootWindow(connection_.display(), 0), name};
}

void Selections::writeCutBuffer(Atom name, const std::string& text) const {
    // A text that does not fit empties the buffer: a part of it, or an older one, would mislead.
    const std::size_t room = longestProperty(connection_.display());
    const std::string bytes =
        text.size() > 2 * room ? "" : encodeLatin1Text(text, settings_.defaultString).bytes;
    cutBuffer(name).setBytes(XA_STRING, bytes.size() > room ? "" : bytes);
}

void Selections::copy(const Places& places, std::string text, std::function<void()> lost) {
    const auto shared = std::make_shared<const std::string>(std::move(text));
    const std::vector<Atom> names = atomsOf(places);
    const bool anySelection = !std::ranges::all_of(names, isCutBuffer);
    const bool highlighted = lost != nullptr;
    if (highlighted) {
        lost_ = anySelection ? std::move(lost) : nullptr;
        for (auto& [selection, holding] : holdings_) {
            holding.highlighted = false;
        }
    }
    for (const Atom name : names) {
        if (isCutBuffer(name)) {
            writeCutBuffer(name, *shared);
            continue;
        }
        Holding& holding = holdings_[name];
        holding = {{shared, holding.offer.since}, false, highlighted};
        if (name == connection_.atoms().clipboard) {
            keptClipboard_ = shared;
        }
    }
    // A copy that output asked for has no event to take the time from, and an old time would lose
    // to any newer owner.
    if (anySelection && !std::exchange(askedForTime_, true)) {
        WindowProperty{connection_.display(), window_.get(), connection_.atoms().clock}.touch();
    }
}

void Selections::clear(const Places& places) {
    for (const Atom name : atomsOf(places)) {
        if (isCutBuffer(name)) {
            writeCutBuffer(name, {});
        } else {
            release(name);
        }
    }
    reportIfLost();
}

void Selections::highlightDropped() {
    lost_ = nullptr;
    std::vector<Atom> unwanted;
    for (auto& [selection, holding] : holdings_) {
        const bool kept = settings_.keepSelection ||
                          (settings_.keepClipboard && selection == connection_.atoms().clipboard);
        if (std::exchange(holding.highlighted, false) && !kept) {
            unwanted.push_back(selection);
        }
    }
    for (const Atom selection : unwanted) {
        release(selection);
    }
}

void Selections::release(Atom selection) {
    if (selection == connection_.atoms().clipboard) {
        keptClipboard_.reset();
    }
    // With the time of our claim, this cannot take the selection from a newer owner.
    if (const auto node = holdings_.extract(selection);
        node && node.mapped().offer.since != CurrentTime) {
        XSetSelectionOwner(connection_.display(), selection, None, node.mapped().offer.since);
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
        // It may be about an ownership that we have since renewed, or are about to.
        const auto held = holdings_.find(event.xselectionclear.selection);
        if (held != holdings_.end() && held->second.claimed &&
            XGetSelectionOwner(connection_.display(), held->first) != window_.get()) {
            holdings_.erase(held);
        }
    }
    reportIfLost();
}

void Selections::claimAll(Time time) {
    for (auto held = holdings_.begin(); held != holdings_.end();) {
        auto& [selection, holding] = *held;
        if (!std::exchange(holding.claimed, true)) {
            holding.offer.since = time;
            XSetSelectionOwner(connection_.display(), selection, window_.get(), time);
            if (XGetSelectionOwner(connection_.display(), selection) != window_.get()) {
                held = holdings_.erase(held);
                continue;
            }
        }
        ++held;
    }
}

void Selections::reportIfLost() {
    if (lost_ &&
        std::ranges::none_of(holdings_, [](const auto& held) { return held.second.highlighted; })) {
        std::exchange(lost_, nullptr)();
    }
}

void Selections::read(const Places& places, Repertoire repertoire, Receiver receiver) {
    const auto names = reads_.size() < mostWaitingReads ? atomsOf(places) : std::vector<Atom>{};
    reads_.push_back({{names.begin(), names.end()}, repertoire, std::move(receiver)});
    nextRead_.start({});
}

void Selections::continueReading() {
    while (!reads_.empty() && !reader_) {
        Read& read = reads_.front();
        if (read.places.empty()) {
            deliver(std::nullopt);
            return;
        }
        const Atom place = read.places.front();
        read.places.pop_front();

        std::string text;
        if (isCutBuffer(place)) {
            text = textOf(cutBuffer(place).bytes().value_or(TypedBytes{}));
        } else if (const auto held = holdings_.find(place); held != holdings_.end()) {
            text = *held->second.offer.text;
        } else {
            const std::string& types = read.repertoire == Repertoire::unicode
                                           ? settings_.utf8SelectTypes
                                           : settings_.eightBitSelectTypes;
            reader_ = std::make_unique<SelectionReader>(
                connection_, place,
                pasteTargets(connection_.atoms(), types, settings_.i18nSelections), std::nullopt,
                std::chrono::milliseconds(settings_.selectionTimeout),
                [this, place](SelectionReader::Result result) {
                    takeResult(place, std::move(result));
                });
        }
        if (!text.empty()) {
            deliver(std::move(text));
            return;
        }
    }
}

void Selections::takeResult(Atom selection, SelectionReader::Result result) {
    reader_.reset();
    std::string text = textOf(std::move(result.data).value_or(TypedBytes{}));
    if (text.empty() && settings_.keepClipboard && keptClipboard_ &&
        selection == connection_.atoms().clipboard) {
        text = *keptClipboard_;
    }
    if (result.brokenOff) {
        // What a later place holds is not what the user meant to paste.
        deliver(std::nullopt);
    } else if (text.empty()) {
        continueReading();
    } else {
        deliver(std::move(text));
    }
}

std::string Selections::textOf(TypedBytes data) const {
    if (data.type == XA_STRING && settings_.brokenSelections &&
        reads_.front().repertoire == Repertoire::latin1) {
        return localeToUtf8(data.bytes);
    }
    return decodeText(connection_, std::move(data)).value_or("");
}

void Selections::deliver(std::optional<std::string> text) {
    const Read read = std::move(reads_.front());
    reads_.pop_front();
    if (!reads_.empty()) {
        nextRead_.start({});
    }
    if (text && read.repertoire == Repertoire::latin1) {
        text = view::limitToLatin1(*text, settings_.defaultString);
    }
    read.receiver(std::move(text));
}

} // namespace glass::x11
