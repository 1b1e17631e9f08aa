#include "base/geometry.hpp"
#include "base/transfer_encoding.hpp"
#include "base/utf8.hpp"
#include "vt/dispatch/control.hpp"
#include "vt/dispatch/control_table.hpp"
#include "vt/dispatch/resize_requests.hpp"
#include "vt/host.hpp"
#include "vt/options.hpp"
#include "vt/parser/parser_settings.hpp"
#include "vt/parser/sequence.hpp"
#include "vt/parts/slot_stack.hpp"
#include "vt/parts/titles.hpp"
#include "vt/permissions.hpp"
#include "vt/replies.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>

namespace glass::vt {
namespace {

template <Titles::Which Which>
void changeTitle(const Sequence& sequence, Titles& titles, const ParserSettings& parser,
                 const Permissions& permissions) {
    const std::optional<std::string> text = (titles.modes & Titles::setHex) != 0
                                                ? base::decodeHex(sequence.payload)
                                                : std::string(sequence.payload);
    if (text && permissions.allowsAll(permissions.title)) {
        const bool utf8 = parser.utf8 || (titles.modes & Titles::setUtf8) != 0;
        titles.set(Which, utf8 ? base::utf8OrLatin1(*text) : base::latin1ToUtf8(*text));
    }
}

void changeTitleModes(const Sequence& sequence, Titles& titles, const Options& options) {
    if (sequence.count == 0) {
        titles.modes = options.titleModes;
    }
    for (const int bit : sequence.parameters()) {
        if (bit >= 0 && bit <= 3) {
            titles.modes =
                sequence.final() == 't' ? titles.modes | 1 << bit : titles.modes & ~(1 << bit);
        }
    }
}

void reportTitleStack(const Titles& titles, Replies& replies) {
    replies.csi("{};{}#S", titles.stackDepth(), SlotStack<int>::capacity);
}

void operateOnTitles(const Sequence& sequence, Titles& titles, const ParserSettings& parser,
                     const Options& options, Replies& replies) {
    const int operation = sequence.get(0);
    if (operation == 20 || operation == 21) {
        std::string text =
            titles.get(operation == 20 ? Titles::Which::iconName : Titles::Which::title)
                .substr(0, options.longestReply);
        if ((titles.modes & Titles::queryUtf8) == 0 && !parser.utf8) {
            text = base::utf8ToLatin1(text);
        }
        replies.osc((operation == 20 ? "L" : "l") +
                    ((titles.modes & Titles::queryHex) != 0 ? base::encodeHex(text) : text));
    } else if (sequence.get(1) <= 2) {
        const auto which = static_cast<Titles::Which>(sequence.get(1));
        operation == 22 ? titles.push(which, sequence.get(2)) : titles.pop(which, sequence.get(2));
    }
}

void reportOnWindow(const Sequence& sequence, WindowPort& window, base::GridSize grid,
                    Replies& replies) {
    const base::PixelSize cell = window.cellSize();
    const bool other = sequence.get(1) == 2;
    switch (sequence.get(0)) {
    case 11: replies.csi("{}t", window.windowFacts().iconified ? 2 : 1); break;
    case 13: {
        const WindowFacts facts = window.windowFacts();
        const base::PixelPoint at =
            other ? facts.textOrigin : base::PixelPoint{facts.frame.x, facts.frame.y};
        if (facts.hasPosition) {
            replies.csi("3;{};{}t", at.x & 0xffff, at.y & 0xffff);
        }
        break;
    }
    case 14: {
        const base::PixelRect area =
            other ? window.windowFacts().frame
                  : base::PixelRect{0, 0, grid.columns * cell.width, grid.rows * cell.height};
        replies.csi("4;{};{}t", area.height, area.width);
        break;
    }
    case 15: {
        const base::PixelSize display = window.windowFacts().display;
        replies.csi("5;{};{}t", display.height, display.width);
        break;
    }
    case 16: replies.csi("6;{};{}t", cell.height, cell.width); break;
    case 18: replies.csi("8;{};{}t", grid.rows, grid.columns); break;
    case 19: {
        const base::PixelSize display = window.windowFacts().display;
        replies.csi("9;{};{}t", display.height / cell.height, display.width / cell.width);
        break;
    }
    default: break;
    }
}

void resizeWindow(const Sequence& sequence, WindowPort& window, base::GridSize grid, int limit) {
    const int operation = sequence.get(0);
    const int height = operation >= 24 ? operation : sequence.get(1, Sequence::omitted);
    const int width = operation >= 24 ? Sequence::omitted : sequence.get(2, Sequence::omitted);
    if (operation == 4) {
        requestTextArea(window, {width, height}, grid, limit);
    } else {
        requestGrid(window, {width, height}, grid, limit);
    }
}

std::optional<WindowAction> requestedAction(const Sequence& sequence) {
    using enum WindowAction;
    constexpr std::array maximising{unmaximise, maximise, maximiseVertically, maximiseHorizontally};
    constexpr std::array filling{leaveFullScreen, enterFullScreen, toggleFullScreen};
    const auto choice = static_cast<std::size_t>(sequence.get(1));
    switch (sequence.get(0)) {
    case 1: return deiconify;
    case 2: return iconify;
    case 5: return raise;
    case 6: return lower;
    case 7: return refresh;
    case 9: return choice < maximising.size() ? std::optional(maximising[choice]) : std::nullopt;
    case 10: return choice < filling.size() ? std::optional(filling[choice]) : std::nullopt;
    default: return std::nullopt;
    }
}

bool mayOperate(int operation, const Permissions& permissions) {
    if (operation >= 24) {
        return permissions.allows(WindowOp::setLines);
    }
    // The reports of the display's size and the cell's size have no permission of their own.
    const int governing = operation == 15 || operation == 16 ? 19 : operation;
    const auto* named = std::ranges::find(windowOpNames, governing, &OperationName::number);
    return operation > 0 && named != std::end(windowOpNames) &&
           permissions.allows(static_cast<WindowOp>(named - std::begin(windowOpNames)));
}

void operateOnWindow(const Sequence& sequence, WindowPort& window, Titles& titles,
                     const grid::Buffer& buffer, const ParserSettings& parser,
                     const Permissions& permissions, const Options& options, Replies& replies) {
    const int operation = sequence.get(0);
    if (!mayOperate(operation, permissions)) {
        return;
    }
    if (const std::optional<WindowAction> action = requestedAction(sequence)) {
        window.perform(*action);
    } else if (operation == 3) {
        window.moveWindow({static_cast<std::int16_t>(sequence.get(1)),
                           static_cast<std::int16_t>(sequence.get(2))});
    } else if (operation == 4 || operation == 8 || operation >= 24) {
        resizeWindow(sequence, window, buffer.size(), options.resizeLimit);
    } else if (operation >= 20) {
        operateOnTitles(sequence, titles, parser, options, replies);
    } else {
        reportOnWindow(sequence, window, buffer.size(), replies);
    }
}

constexpr Control windowTable[] = {
    {csi("t"), "XTWINOPS, DECSLPP", "Move, resize or report on the window; stack its titles",
     runSlow<operateOnWindow>},
    {osc(0), "", "Set the title and icon name", run<changeTitle<Titles::Which::both>>},
    {osc(1), "", "Set the icon name", run<changeTitle<Titles::Which::iconName>>},
    {osc(2), "", "Set the title", run<changeTitle<Titles::Which::title>>},
    {oscLetter('L'), "", "Set the icon name (Sun)", run<changeTitle<Titles::Which::iconName>>},
    {oscLetter('l'), "", "Set the title (Sun)", run<changeTitle<Titles::Which::title>>},
    {csi(">t"), "XTSMTITLE", "Set title modes", run<changeTitleModes>},
    {csi(">T"), "XTRMTITLE", "Reset title modes", run<changeTitleModes>},
    {csi("#S"), "XTTITLEPOS", "Report the title stack's depth", run<reportTitleStack>},
};

} // namespace

std::span<const Control> windowControls() {
    return windowTable;
}

} // namespace glass::vt
