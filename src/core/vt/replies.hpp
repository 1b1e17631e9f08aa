#pragma once

#include "base/relay.hpp"
#include "input/encoding/keyboard_state.hpp"
#include "vt/host.hpp"
#include "vt/parser/sequence.hpp"

#include <fmt/format.h>
#include <string>
#include <string_view>
#include <utility>

namespace glass::vt {

/// Wraps what the terminal tells the program in 7-bit or 8-bit controls.
class Replies {
public:
    Replies(const base::Relay<ReplyPort>& port, const input::KeyboardState& keyboard)
        : port_(port), keyboard_(keyboard) {}

    void raw(std::string_view bytes) {
        sentSlash_ |= bytes.find('/') != std::string_view::npos;
        port_->sendReply(bytes);
    }
    /// Sends a report that ends in a carriage return, which a shell takes for Enter. It is withheld
    /// after a reply such as "rgb:0/0/0", as the shell would then run a file of that name.
    void line(std::string_view bytes) {
        if (!sentSlash_) {
            raw(bytes);
        }
    }
    void userEndedLine() { sentSlash_ = false; }

    template <class... Arguments>
    void csi(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
        raw(control('[') + fmt::format(format, std::forward<Arguments>(arguments)...));
    }
    void dcs(std::string_view body);
    void osc(std::string_view body, bool endWithBell = false);

private:
    /// The C1 control that ESC with this byte stands for.
    [[nodiscard]] std::string control(char final) const;

    const base::Relay<ReplyPort>& port_;
    const input::KeyboardState& keyboard_;
    bool sentSlash_ = false;
};

} // namespace glass::vt
