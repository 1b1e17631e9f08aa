#include "platform/clipboard.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace glass::platform {

Clipboard::~Clipboard() {
    store_.dropReads(this);
    store_.dropHighlight(this, [](const std::string&) { return true; });
}

Clipboard::Places Clipboard::resolved(Places places) const {
    std::erase(places, "");
    std::ranges::replace(places, "SELECT", modes_.selectToClipboard ? "CLIPBOARD" : "PRIMARY");
    return places;
}

void Clipboard::copy(const Places& places, std::string text, std::function<void()> lost) {
    std::optional<SelectionStore::Highlight> highlight;
    if (lost) {
        highlight = {this, std::move(lost)};
    }
    store_.copy(resolved(places), std::move(text), std::move(highlight));
}

void Clipboard::highlightDropped() {
    store_.dropHighlight(this, [this](const std::string& name) {
        return modes_.keepSelection || (modes_.keepClipboard && name == "CLIPBOARD");
    });
}

void Clipboard::read(const Places& places, Repertoire repertoire, Receiver receiver) {
    store_.read(this, resolved(places), repertoire, modes_.keepClipboard, std::move(receiver));
}

} // namespace glass::platform
