#include "base/strings.hpp"
#include "base/uri.hpp"
#include "base/utf8.hpp"
#include "grid/decorations.hpp"
#include "vt/dispatch/control.hpp"
#include "vt/dispatch/control_table.hpp"
#include "vt/host.hpp"
#include "vt/parser/sequence.hpp"
#include "vt/parts/page.hpp"
#include "vt/parts/prompt.hpp"
#include "vt/parts/registers.hpp"

#include <cstddef>
#include <span>
#include <string_view>

namespace glass::vt {
namespace {

constexpr std::size_t longestLink = 2083;
constexpr std::size_t longestLinkId = 250;
constexpr std::size_t longestNotification = 1024;

void setLink(const Sequence& sequence, Page& page, grid::Decorations& decorations) {
    const auto [parameters, target] = base::splitOnce(sequence.payload, ';');
    grid::Decoration decoration{decorations.find(page.pen.decoration()).underlineColour};
    if (!target.empty() && target.size() <= longestLink && !base::hasControls(target)) {
        decoration.link = target;
        for (const std::string_view parameter : base::split(parameters, ':')) {
            if (parameter.starts_with("id=")) {
                decoration.linkId = parameter.substr(3, longestLinkId);
            }
        }
    }
    page.pen.setDecoration(decorations.intern(decoration));
}

void noteDirectory(const Sequence& sequence, Shell& shell) {
    shell.directory = base::parseFileUri(sequence.payload);
}

void markCommand(const Sequence& sequence, Page& page, Shell& shell, AlertPort& alerts) {
    noteShellMark(sequence.payload, page, shell);
    const auto [mark, parameters] = base::splitOnce(sequence.payload, ';');
    if (mark == "C") {
        alerts.commandStarted();
    } else if (mark == "D") {
        alerts.commandEnded(
            base::parseInteger(base::splitOnce(parameters, ';').first).value_or(0) != 0);
    }
}

void sendNotification(std::string_view title, std::string_view body, AlertPort& alerts) {
    if (title.size() + body.size() <= longestNotification && !base::hasControls(title) &&
        !base::hasControls(body)) {
        alerts.notify(title, body);
    }
}

void notifyWithBody(const Sequence& sequence, AlertPort& alerts) {
    // ConEmu's commands, such as progress reports, use the same OSC. Their text starts with a
    // number.
    if (!base::parseInteger(base::splitOnce(sequence.payload, ';').first)) {
        sendNotification({}, sequence.payload, alerts);
    }
}

void notifyWithTitle(const Sequence& sequence, AlertPort& alerts) {
    if (const auto [command, rest] = base::splitOnce(sequence.payload, ';'); command == "notify") {
        const auto [title, body] = base::splitOnce(rest, ';');
        sendNotification(title, body, alerts);
    }
}

constexpr Control shellTable[] = {
    {osc(7), "", "Tell the shell's directory, as a file URI", run<noteDirectory>},
    {osc(8), "", "Begin or end a link", run<setLink>},
    {osc(9), "", "Send a notification", run<notifyWithBody>},
    {osc(133), "", "Mark a prompt (A, N, P), input (B, I) or output (C, D); start a fresh line (L)",
     run<markCommand>},
    {osc(777), "", "Send a notification with a title", run<notifyWithTitle>},
};

} // namespace

std::span<const Control> shellControls() {
    return shellTable;
}

} // namespace glass::vt
