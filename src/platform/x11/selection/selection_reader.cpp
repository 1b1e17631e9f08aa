#include "x11/selection/selection_reader.hpp"

#include <chrono>
#include <fmt/format.h>
#include <utility>

namespace glass::x11 {

namespace {

constexpr std::chrono::milliseconds ownerCheckInterval{200};
constexpr std::size_t longestSelection = std::size_t{512} << 20;

} // namespace

SelectionReader::SelectionReader(Connection& connection, Atom selection, std::vector<Atom> targets,
                                 std::optional<Time> time, io::Clock::duration timeout,
                                 std::function<void(Result)> done)
    : connection_(connection), selection_(selection), targets_(std::move(targets)), time_(time),
      done_(std::move(done)), window_(connection.createHiddenWindow(PropertyChangeMask)),
      inbox_{connection.display(), window_.get(), connection.atoms().transfer}, timeout_(timeout),
      patience_(connection.loop(), [this] { checkOwner(); }),
      route_(connection.route(window_.get(), [this](const XEvent& event) { handle(event); })) {
    WindowProperty{inbox_.display, inbox_.window, connection.atoms().clock}.touch();
    awaitOwner();
}

void SelectionReader::handle(const XEvent& event) {
    if (event.type == SelectionNotify && asked_ > 0 && !pieces_) {
        takeAnswer(event.xselection);
    } else if (event.type == PropertyNotify && event.xproperty.state == PropertyNewValue) {
        if (asked_ == 0) {
            time_ = time_.value_or(event.xproperty.time);
            owner_ = XGetSelectionOwner(inbox_.display, selection_);
            askForNextTarget();
        } else if (pieces_ && event.xproperty.atom == inbox_.name) {
            takePiece();
        }
    }
}

void SelectionReader::askForNextTarget() {
    if (asked_ == targets_.size()) {
        finish({});
        return;
    }
    XConvertSelection(inbox_.display, selection_, targets_[asked_++], inbox_.name, inbox_.window,
                      *time_);
    awaitOwner();
}

void SelectionReader::takeAnswer(const XSelectionEvent& answer) {
    // A refusal that the server itself sends means that there is no owner to ask again.
    if (answer.property == None && answer.send_event == False) {
        finish({});
        return;
    }
    std::optional<TypedBytes> data = answer.property == None ? std::nullopt : inbox_.take();
    if (data && data->type == connection_.atoms().incr) {
        pieces_.emplace();
        awaitOwner();
    } else if (data && !data->bytes.empty()) {
        finish({std::move(data)});
    } else {
        askForNextTarget();
    }
}

void SelectionReader::takePiece() {
    const std::optional<TypedBytes> piece = inbox_.take();
    if (!piece) {
        return;
    }
    if (piece->bytes.empty()) {
        finish({std::move(pieces_)});
    } else if (pieces_->bytes.size() + piece->bytes.size() > longestSelection) {
        breakOff(fmt::format("offers more than {} MB", longestSelection >> 20));
    } else {
        pieces_->type = piece->type;
        pieces_->bytes += piece->bytes;
        awaitOwner();
    }
}

void SelectionReader::awaitOwner() {
    deadline_ = io::Clock::now() + timeout_;
    ownerGone_ = false;
    patience_.start(ownerCheckInterval);
}

void SelectionReader::checkOwner() {
    // What an owner sent before it ended has until the next check to arrive.
    if (ownerGone_ || io::Clock::now() >= deadline_) {
        breakOff(ownerGone_ ? "has ended" : "has stopped answering");
        return;
    }
    XWindowAttributes attributes{};
    ownerGone_ = owner_ != None && XGetWindowAttributes(inbox_.display, owner_, &attributes) == 0;
    patience_.start(ownerCheckInterval);
}

void SelectionReader::breakOff(std::string_view reason) {
    connection_.loop().faults().report(
        fmt::format("nothing was pasted: the program that holds the selection {}", reason));
    finish({.brokenOff = true});
}

void SelectionReader::finish(Result result) {
    patience_.stop();
    route_.reset();
    std::exchange(done_, {})(std::move(result));
}

} // namespace glass::x11
