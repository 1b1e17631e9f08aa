#pragma once

#include "view/desktop/clipboard.hpp"
#include "x11/selection_reader.hpp"
#include "x11/selection_sender.hpp"

#include <deque>

namespace glass::x11 {

/// X's selections and cut buffers, by the ICCCM.
class Selections final : public view::Clipboard {
public:
    /// The settings are read as they are needed, so changes to them count.
    Selections(Connection& connection, const config::SelectionSettings& settings);

    void copy(const Places& places, std::string text, std::function<void()> lost) override;
    void clear(const Places& places) override;
    void highlightDropped() override;
    void read(const Places& places, Repertoire repertoire, Receiver receiver) override;

private:
    struct Holding {
        SelectionSender::Offer offer;
        /// False until the server has told us the time to claim it with.
        bool claimed = false;
        /// Whether it is the text that `lost_` is about.
        bool highlighted = false;
    };
    struct Read {
        std::deque<Atom> places;
        Repertoire repertoire;
        Receiver receiver;
    };

    [[nodiscard]] std::vector<Atom> atomsOf(const Places& places) const;
    [[nodiscard]] WindowProperty cutBuffer(Atom name) const;
    void writeCutBuffer(Atom name, const std::string& text) const;
    void handle(const XEvent& event);
    void claimAll(Time time);
    void release(Atom selection);
    void reportIfLost();

    void continueReading();
    void takeResult(Atom selection, SelectionReader::Result result);
    [[nodiscard]] std::string textOf(TypedBytes data) const;
    void deliver(std::optional<std::string> text);

    Connection& connection_;
    const config::SelectionSettings& settings_;
    WindowId window_;
    SelectionSender sender_;
    std::map<Atom, Holding> holdings_;
    bool askedForTime_ = false;
    std::function<void()> lost_;
    std::shared_ptr<const std::string> keptClipboard_;

    std::deque<Read> reads_;
    std::unique_ptr<SelectionReader> reader_;
    io::Timer nextRead_;
    Connection::Route route_;
};

/// The targets that a *SelectTypes setting names, or the usual ones if it names none.
std::vector<Atom> pasteTargets(const Atoms& atoms, std::string_view types, bool i18n);

} // namespace glass::x11
