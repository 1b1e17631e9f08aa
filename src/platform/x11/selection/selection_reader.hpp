#pragma once

#include "io/event_loop.hpp"
#include "x11/connection.hpp"
#include "x11/owned.hpp"
#include "x11/properties.hpp"

#include <cstddef>
#include <functional>
#include <optional>
#include <string_view>
#include <vector>

namespace glass::x11 {

/// Fetches one selection from its owner, without waiting and in as many pieces as it takes.
class SelectionReader {
public:
    struct Result {
        /// Nothing if there is no owner, or it has none of the targets, or the transfer broke off.
        std::optional<TypedBytes> data;
        bool brokenOff = false;
    };

    /// Asks for each target in turn, as of `time` or else of now. `done` is called once, from the
    /// event loop, and may destroy the reader. `timeout` is for each answer or piece.
    SelectionReader(Connection& connection, Atom selection, std::vector<Atom> targets,
                    std::optional<Time> time, io::Clock::duration timeout,
                    std::function<void(Result)> done);
    SelectionReader(const SelectionReader&) = delete;
    SelectionReader& operator=(const SelectionReader&) = delete;

private:
    void handle(const XEvent& event);
    void askForNextTarget();
    void takeAnswer(const XSelectionEvent& answer);
    void takePiece();
    void awaitOwner();
    void checkOwner();
    void breakOff(std::string_view reason);
    void finish(Result result);

    Connection& connection_;
    Atom selection_;
    std::vector<Atom> targets_;
    std::size_t asked_ = 0;
    std::optional<Time> time_;
    std::function<void(Result)> done_;
    /// Its own, so that an answer that comes too late cannot be taken for that of a later read.
    WindowId window_;
    WindowProperty inbox_;
    /// What has come so far, once the owner has announced an INCR transfer.
    std::optional<TypedBytes> pieces_;
    io::Clock::duration timeout_;
    ::Window owner_ = None;
    bool ownerGone_ = false;
    io::Clock::time_point deadline_;
    io::Timer patience_;
    Connection::Route route_;
};

} // namespace glass::x11
