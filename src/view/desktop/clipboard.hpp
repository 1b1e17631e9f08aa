#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace glass::view {

/// Exchanges UTF-8 text with other programs.
///
/// A place is named PRIMARY, SECONDARY, CLIPBOARD, CUT_BUFFER0 to CUT_BUFFER7 or anything else;
/// SELECT stands for PRIMARY or CLIPBOARD, as `selectToClipboard` says.
class Clipboard {
public:
    using Places = std::vector<std::string>;
    using Receiver = std::function<void(std::optional<std::string> text)>;

    /// The characters that the reader can take; `defaultString` stands in for the others.
    enum class Repertoire { unicode, latin1 };

    virtual ~Clipboard() = default;

    /// Offers the text in each place. A copy of highlighted text comes with `lost`, which replaces
    /// any earlier one, and is called once none of the selections among the places holds that text.
    virtual void copy(const Places& places, std::string text, std::function<void()> lost) = 0;
    /// Withdraws what is offered in these places.
    virtual void clear(const Places& places) = 0;
    /// Withdraws the last copy that had a `lost`, as its text is no longer on the screen, unless
    /// `keepSelection` or `keepClipboard` keeps it.
    virtual void highlightDropped() = 0;

    /// Fetches the text of the first place that has any. The receiver is called exactly once,
    /// later, from the event loop; reads are answered in order.
    virtual void read(const Places& places, Repertoire repertoire, Receiver receiver) = 0;
};

} // namespace glass::view
