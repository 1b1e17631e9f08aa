#pragma once

#include "config/settings/selection_settings.hpp"
#include "platform/capabilities.hpp"
#include "platform/selections.hpp"
#include "x11/atoms.hpp"
#include "x11/connection.hpp"
#include "x11/owned.hpp"
#include "x11/properties.hpp"
#include "x11/selection/selection_reader.hpp"
#include "x11/selection/selection_sender.hpp"

#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace glass::x11 {

/// X's selections and cut buffers, by the ICCCM.
class Selections final : public platform::Selections, platform::CutBuffers {
public:
    /// The settings are read as they are needed, so changes to them count.
    Selections(Connection& connection, const config::SelectionSettings& settings);

    void offer(const std::string& name, std::shared_ptr<const std::string> text) override;
    void withdraw(const std::string& name) override;
    void fetch(const std::string& name, platform::Repertoire repertoire,
               Receiver receiver) override;
    platform::CutBuffers* cutBuffers() override { return this; }

private:
    struct Holding {
        std::string name;
        SelectionSender::Offer offer;
        /// False until the server has told us the time to claim it with.
        bool claimed = false;
    };

    void writeCutBuffer(int number, const std::string& text) override;
    std::string readCutBuffer(int number, bool asLatin1) override;

    [[nodiscard]] Atom atomOf(const std::string& name) const;
    [[nodiscard]] WindowProperty cutBuffer(int number) const;
    void handle(const XEvent& event);
    void claimAll(Time time);
    void lose(Atom selection);
    [[nodiscard]] std::string textOf(TypedBytes data, bool asLatin1) const;

    Connection& connection_;
    const config::SelectionSettings& settings_;
    WindowId window_;
    SelectionSender sender_;
    std::map<Atom, Holding> holdings_;
    bool askedForTime_ = false;
    /// By the name of the selection.
    std::map<std::string, std::unique_ptr<SelectionReader>> readers_;
    Connection::Route route_;
};

/// The targets that a *SelectTypes setting names, or the usual ones if it names none.
std::vector<Atom> pasteTargets(const Atoms& atoms, std::string_view types, bool i18n);

} // namespace glass::x11
