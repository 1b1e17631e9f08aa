#include "app/pane/selection_requests.hpp"

#include <utility>

namespace glass::app {
namespace {

platform::Clipboard::Places placesNamed(std::string_view letters) {
    platform::Clipboard::Places places;
    for (const char letter : letters) {
        switch (letter) {
        case 'c': places.emplace_back("CLIPBOARD"); break;
        case 'p': places.emplace_back("PRIMARY"); break;
        case 'q': places.emplace_back("SECONDARY"); break;
        case 's': places.emplace_back("SELECT"); break;
        default: places.push_back(std::string("CUT_BUFFER") + letter); break;
        }
    }
    return places;
}

} // namespace

void SelectionRequests::setSelections(std::string_view names, std::optional<std::string> text) {
    if (text) {
        clipboard_.copy(placesNamed(names), std::move(*text), nullptr);
    } else {
        clipboard_.clear(placesNamed(names));
    }
}

void SelectionRequests::readSelection(std::string_view names,
                                      std::function<void(std::string_view)> done) {
    pump_.pause();
    clipboard_.read(placesNamed(names), platform::Clipboard::Repertoire::unicode,
                    [this, answer = std::move(done)](const std::optional<std::string>& text) {
                        answer(text.value_or(""));
                        pump_.resume();
                    });
}

} // namespace glass::app
