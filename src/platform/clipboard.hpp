#pragma once

#include "platform/selection_store.hpp"
#include "platform/selections.hpp"

#include <functional>
#include <string>

namespace glass::platform {

/// The switches of the same names in the settings, which a pane's program may change.
struct ClipboardModes {
    bool selectToClipboard = false;
    bool keepSelection = true;
    bool keepClipboard = false;
};

/// One pane's way to exchange UTF-8 text with other panes and programs. No callback is called after
/// it has been destroyed.
///
/// A place is named PRIMARY, SECONDARY, CLIPBOARD, CUT_BUFFER0 to CUT_BUFFER7 or anything else.
/// SELECT stands for PRIMARY or CLIPBOARD, as `selectToClipboard` says.
class Clipboard {
public:
    using Places = SelectionStore::Places;
    using Receiver = SelectionStore::Receiver;
    using Repertoire = platform::Repertoire;

    Clipboard(SelectionStore& store, const ClipboardModes& modes) : store_(store), modes_(modes) {}
    Clipboard(const Clipboard&) = delete;
    Clipboard& operator=(const Clipboard&) = delete;
    /// What was copied stays on offer.
    ~Clipboard();

    /// Offers the text in each place. A copy of highlighted text comes with `lost`, which replaces
    /// any earlier one and is called when the highlight should go.
    void copy(const Places& places, std::string text, std::function<void()> lost);
    /// Withdraws what is offered in these places.
    void clear(const Places& places) { store_.clear(resolved(places)); }
    /// Withdraws the highlighted text, which is no longer on the screen, unless `keepSelection` or
    /// `keepClipboard` keeps it.
    void highlightDropped();

    /// Fetches the text of the first place that has any. The receiver is called later, from the
    /// event loop, and reads are answered in order.
    void read(const Places& places, Repertoire repertoire, Receiver receiver);

private:
    [[nodiscard]] Places resolved(Places places) const;

    SelectionStore& store_;
    const ClipboardModes& modes_;
};

} // namespace glass::platform
