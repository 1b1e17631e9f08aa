#include "platform/selection_store.hpp"

#include "base/strings.hpp"
#include "platform/capabilities.hpp"
#include "platform/clipboard_text.hpp"

#include <algorithm>
#include <cstddef>
#include <set>
#include <string_view>
#include <utility>

namespace glass::platform {
namespace {

/// Output can ask for reads, so those of one owner beyond this many get no text.
constexpr std::size_t mostWaitingReads = 64;

std::optional<int> cutBufferNumber(std::string_view place) {
    constexpr std::string_view prefix = "CUT_BUFFER";
    const int number = place.starts_with(prefix)
                           ? base::parseInteger(place.substr(prefix.size())).value_or(-1)
                           : -1;
    return number >= 0 && number < CutBuffers::count ? std::optional(number) : std::nullopt;
}

} // namespace

SelectionStore::SelectionStore(io::EventLoop& loop, std::unique_ptr<Selections> selections,
                               const config::SelectionSettings& settings)
    : settings_(settings), selections_(std::move(selections)),
      nextRead_(loop, [this] { continueReading(); }) {
    selections_->onTaken = [this](const std::string& name) {
        holdings_.erase(name);
        reportIfLost();
    };
}

void SelectionStore::copy(const Places& places, std::string text,
                          std::optional<Highlight> highlight) {
    const bool highlighted = highlight.has_value();
    if (highlighted) {
        const std::optional<Highlight> before = std::exchange(highlight_, std::move(highlight));
        for (auto& [name, holding] : holdings_) {
            holding.highlighted = false;
        }
        if (before && before->owner != highlight_->owner) {
            before->lost();
        }
    }
    const auto shared = std::make_shared<const std::string>(std::move(text));
    bool anySelection = false;
    for (const std::string& place : places) {
        if (const std::optional<int> number = cutBufferNumber(place)) {
            writeCutBuffer(*number, *shared);
            continue;
        }
        anySelection = true;
        holdings_[place] = {shared, highlighted};
        selections_->offer(place, shared);
        if (place == "CLIPBOARD") {
            lastClipboard_ = shared;
        }
    }
    // A cut buffer has no owner, so text that went only there cannot be lost.
    if (highlighted && !anySelection) {
        highlight_.reset();
    }
    reportIfLost();
}

void SelectionStore::writeCutBuffer(int number, const std::string& text) {
    if (CutBuffers* buffers = selections_->cutBuffers()) {
        buffers->writeCutBuffer(number, text);
    }
}

void SelectionStore::clear(const Places& places) {
    for (const std::string& place : places) {
        if (const std::optional<int> number = cutBufferNumber(place)) {
            writeCutBuffer(*number, {});
        } else {
            withdraw(place);
        }
    }
    reportIfLost();
}

void SelectionStore::dropHighlight(const void* owner,
                                   const std::function<bool(const std::string&)>& keeps) {
    if (!highlight_ || highlight_->owner != owner) {
        return;
    }
    highlight_.reset();
    Places unwanted;
    for (auto& [name, holding] : holdings_) {
        if (std::exchange(holding.highlighted, false) && !keeps(name)) {
            unwanted.push_back(name);
        }
    }
    clear(unwanted);
}

void SelectionStore::withdraw(const std::string& name) {
    if (name == "CLIPBOARD") {
        lastClipboard_.reset();
    }
    if (holdings_.erase(name) > 0) {
        selections_->withdraw(name);
    }
}

void SelectionStore::reportIfLost() {
    if (highlight_ &&
        std::ranges::none_of(holdings_, [](const auto& held) { return held.second.highlighted; })) {
        std::exchange(highlight_, std::nullopt)->lost();
    }
}

void SelectionStore::read(const void* owner, const Places& places, Repertoire repertoire,
                          bool recallsClipboard, Receiver receiver) {
    const bool hasRoom =
        std::cmp_less(std::ranges::count(reads_, owner, &Read::owner), mostWaitingReads);
    reads_.push_back({owner,
                      {places.begin(), hasRoom ? places.end() : places.begin()},
                      repertoire,
                      recallsClipboard,
                      std::move(receiver)});
    nextRead_.start({});
}

void SelectionStore::dropReads(const void* owner) {
    reads_.remove_if(
        [owner](const Read& read) { return read.owner == owner && read.fetching.empty(); });
    if (const auto read = std::ranges::find(reads_, owner, &Read::owner); read != reads_.end()) {
        read->owner = nullptr;
        read->places.clear();
    }
}

void SelectionStore::continueReading() {
    std::set<const void*> waiting;
    for (auto read = reads_.begin(); read != reads_.end(); ++read) {
        // A receiver may change the list, so the rest are looked at in the next turn.
        if (waiting.insert(read->owner).second && read->fetching.empty() && advance(read)) {
            return;
        }
    }
}

bool SelectionStore::advance(Reads::iterator read) {
    for (; !read->places.empty(); read->places.pop_front()) {
        const std::string place = read->places.front();
        std::string text;
        if (const std::optional<int> number = cutBufferNumber(place)) {
            if (CutBuffers* buffers = selections_->cutBuffers()) {
                text = buffers->readCutBuffer(*number, read->repertoire == Repertoire::latin1);
            }
        } else if (const auto held = holdings_.find(place); held != holdings_.end()) {
            text = *held->second.text;
        } else {
            if (std::ranges::count(reads_, place, &Read::fetching) == 0) {
                read->fetching = place;
                read->places.pop_front();
                selections_->fetch(place, read->repertoire, [this, place](auto result) {
                    fetched(place, std::move(result));
                });
            }
            return false;
        }
        if (!text.empty()) {
            deliver(read, std::move(text));
            return true;
        }
    }
    deliver(read, std::nullopt);
    return true;
}

void SelectionStore::fetched(const std::string& name, std::optional<std::string> text) {
    const auto read = std::ranges::find(reads_, name, &Read::fetching);
    read->fetching.clear();
    nextRead_.start({});
    if (text == "" && name == "CLIPBOARD" && read->recallsClipboard && lastClipboard_) {
        text = *lastClipboard_;
    }
    // A transfer that broke off ends the read: a later place does not hold what the user meant.
    if (text == "") {
        advance(read);
    } else {
        deliver(read, std::move(text));
    }
}

void SelectionStore::deliver(Reads::iterator read, std::optional<std::string> text) {
    const Read finished = std::move(*read);
    reads_.erase(read);
    if (!reads_.empty()) {
        nextRead_.start({});
    }
    if (text && finished.repertoire == Repertoire::latin1) {
        text = limitToLatin1(*text, settings_.defaultString);
    }
    if (finished.owner != nullptr) {
        finished.receiver(std::move(text));
    }
}

} // namespace glass::platform
