#pragma once

#include "base/descriptor.hpp"
#include "base/subscribers.hpp"
#include "config/settings/selection_settings.hpp"
#include "io/event_loop.hpp"
#include "platform/selections.hpp"
#include "wayland/callback.hpp"
#include "wayland/connection.hpp"
#include "wayland/desktop.hpp"
#include "wayland/devices/input_target.hpp"
#include "wayland/selection/data_devices.hpp"
#include "wayland/selection/source.hpp"
#include "wayland/selection/transfer.hpp"

#include <array>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace glass::wayland {

/// CLIPBOARD and PRIMARY, on the seat that was used last.
class Selections final : public platform::Selections {
public:
    Selections(const Desktop& desktop, const config::SelectionSettings& settings);

    void offer(const std::string& name, std::shared_ptr<const std::string> text) override;
    void withdraw(const std::string& name) override;
    void fetch(const std::string& name, platform::Repertoire repertoire,
               Receiver receiver) override;

private:
    struct Holding {
        /// What is to be on offer, or null.
        std::shared_ptr<const std::string> text;
        /// Whether the compositor has yet to hear of that.
        bool changed = false;
        std::unique_ptr<Source> source;
        wl_seat* seat = nullptr;
        std::uint32_t serial = 0;
        std::string mark;
        bool cancelled = false;
    };

    struct Fetch {
        Receiver receiver;
        /// Set until the compositor has been asked.
        std::optional<SelectionKind> wanted;
        /// Ends a fetch that has no reader.
        io::Timer timeout;
        std::unique_ptr<PipeReader> reader;
    };

    [[nodiscard]] std::optional<SelectionKind> kindOf(const std::string& name) const;
    Holding& holdingOf(SelectionKind kind) { return holdings_[static_cast<int>(kind)]; }
    void addSeat(wl_seat* seat);
    void removeSeat(wl_seat* seat);
    void sendClaims();
    void claim(SelectionKind kind, Serial serial);
    void send(const std::shared_ptr<const std::string>& text, std::string_view type,
              base::Descriptor pipe);
    void findLosses();
    void startFetch(const std::string& name, Fetch& fetch);
    void finishFetch(const std::string& name, std::optional<std::string> text);

    const Desktop& desktop_;
    const config::SelectionSettings& settings_;
    std::map<wl_seat*, DataDevices> devices_;
    PipeWriters writers_;

    std::array<Holding, 2> holdings_;
    unsigned claimsMade_ = 0;
    PacedRequest claims_;
    /// Comes back once the compositor has granted or refused the claims.
    Callback verdict_;
    io::Timer lossCheck_;

    /// By the name of the selection.
    std::map<std::string, Fetch> fetches_;
    PacedRequest fetchRequest_;
    std::vector<base::Subscription> subscriptions_;
};

} // namespace glass::wayland
