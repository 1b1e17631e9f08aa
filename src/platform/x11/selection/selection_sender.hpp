#pragma once

#include "config/settings/selection_settings.hpp"
#include "io/event_loop.hpp"
#include "x11/connection.hpp"
#include "x11/properties.hpp"

#include <cstddef>
#include <list>
#include <memory>
#include <string>

namespace glass::x11 {

/// Answers other clients' requests for selections that we own.
class SelectionSender {
public:
    struct Offer {
        /// UTF-8.
        std::shared_ptr<const std::string> text;
        /// When we became the owner.
        Time since = CurrentTime;
    };

    SelectionSender(Connection& connection, const config::SelectionSettings& settings)
        : connection_(connection), settings_(settings) {}

    /// Refuses if there is no offer.
    void answer(const XSelectionRequestEvent& request, const Offer* offer);

private:
    /// An INCR transfer. It keeps its bytes, whatever becomes of the selection.
    struct Transfer {
        WindowProperty destination;
        Atom type;
        std::shared_ptr<const std::string> bytes;
        std::size_t sent = 0;
        io::Timer patience;
        Connection::Route route;
    };
    using Transfers = std::list<Transfer>;

    /// Converts, and makes sure that the server has taken the result.
    bool store(const Offer& offer, Atom target, const WindowProperty& destination);
    bool convert(const Offer& offer, Atom target, const WindowProperty& destination);
    bool convertEach(const Offer& offer, const WindowProperty& list);
    void send(const WindowProperty& destination, Atom type,
              std::shared_ptr<const std::string> bytes);
    void handle(Transfers::iterator transfer, const XEvent& event);
    void end(Transfers::iterator transfer);

    Connection& connection_;
    const config::SelectionSettings& settings_;
    Transfers transfers_;
};

} // namespace glass::x11
