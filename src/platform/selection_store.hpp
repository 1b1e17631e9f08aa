#pragma once

#include "config/settings/selection_settings.hpp"
#include "io/event_loop.hpp"
#include "platform/selections.hpp"

#include <deque>
#include <functional>
#include <list>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace glass::platform {

/// The selections that this process holds, and the reads that wait. All panes share one store, each
/// through its own Clipboard.
///
/// A place is a selection's name, or one of CUT_BUFFER0 to CUT_BUFFER7.
class SelectionStore {
public:
    using Places = std::vector<std::string>;
    using Receiver = std::function<void(std::optional<std::string> text)>;

    /// Text that is highlighted on the screen for as long as it is offered.
    struct Highlight {
        /// Tells one pane from another.
        const void* owner = nullptr;
        /// Called once no selection holds the text, or once another owner highlights text.
        std::function<void()> lost;
    };

    SelectionStore(io::EventLoop& loop, std::unique_ptr<Selections> selections,
                   const config::SelectionSettings& settings);
    SelectionStore(const SelectionStore&) = delete;
    SelectionStore& operator=(const SelectionStore&) = delete;

    void copy(const Places& places, std::string text, std::optional<Highlight> highlight);
    void clear(const Places& places);
    /// Forgets an owner's highlight, and withdraws its text from the selections that `keeps` does
    /// not accept.
    void dropHighlight(const void* owner, const std::function<bool(const std::string&)>& keeps);
    /// An owner's reads are answered in order, and wait for another's only to ask the same program.
    /// With `recallsClipboard`, an empty CLIPBOARD gives the text that was last copied to it.
    void read(const void* owner, const Places& places, Repertoire repertoire, bool recallsClipboard,
              Receiver receiver);
    /// The owner's reads get no answer.
    void dropReads(const void* owner);

private:
    struct Holding {
        std::shared_ptr<const std::string> text;
        /// Whether it is the text that `highlight_` is about.
        bool highlighted = false;
    };

    struct Read {
        /// Null if the read has been dropped, and only its fetch has yet to end.
        const void* owner;
        std::deque<std::string> places;
        Repertoire repertoire;
        bool recallsClipboard;
        Receiver receiver;
        /// The selection that another program is being asked for, if any.
        std::string fetching = {};
    };
    using Reads = std::list<Read>;

    void writeCutBuffer(int number, const std::string& text);
    void withdraw(const std::string& name);
    void reportIfLost();
    void continueReading();
    /// Returns whether the read has been answered.
    bool advance(Reads::iterator read);
    void fetched(const std::string& name, std::optional<std::string> text);
    void deliver(Reads::iterator read, std::optional<std::string> text);

    const config::SelectionSettings& settings_;
    std::unique_ptr<Selections> selections_;
    std::map<std::string, Holding> holdings_;
    std::optional<Highlight> highlight_;
    std::shared_ptr<const std::string> lastClipboard_;
    Reads reads_;
    io::Timer nextRead_;
};

} // namespace glass::platform
