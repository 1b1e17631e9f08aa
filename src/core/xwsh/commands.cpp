#include "xwsh/commands.hpp"

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "base/utf8.hpp"
#include "vt/colour_scheme.hpp"
#include "vt/controls/colours.hpp"
#include "vt/dispatch/resize_requests.hpp"
#include "vt/host.hpp"
#include "vt/parts/titles.hpp"
#include "vt/permissions.hpp"
#include "xwsh/iris_keys.hpp"
#include "xwsh/key_map.hpp"

#include <cstdint>
#include <fmt/format.h>
#include <iterator>
#include <optional>
#include <string_view>
#include <utility>

namespace glass::xwsh {
namespace {

/// Numbered as in DCS .y.
enum Ink { text = 4, page, selectionText, selectionPage, cursorText, cursorPage, half, bold };

constexpr base::GridSize textportSize{80, 40};

std::optional<base::Rgb>& slotOf(vt::ColourScheme& scheme, int ink) {
    using enum vt::DynamicColour;
    switch (ink) {
    case text: return scheme[foreground];
    case page: return scheme[background];
    case selectionText: return scheme[highlightText];
    case selectionPage: return scheme[highlight];
    case cursorText: return scheme.cursorText;
    case cursorPage: return scheme[cursor];
    case half: return scheme.faint;
    default: return scheme.attribute[static_cast<int>(vt::AttributeColour::bold)];
    }
}

bool mayRecolour(const vt::State& state) {
    return vt::maySetDynamicColours(state.permissions, state.options);
}

void setInk(vt::State& state, int ink, std::optional<base::Rgb> colour) {
    if (colour && mayRecolour(state)) {
        slotOf(state.palette.colours, ink) = colour;
    }
}

/// In IRIS GL's colour map, the bits of the first eight indices are red, green and blue.
void setInkByIndex(vt::State& state, int ink, int index) {
    const auto level = [index](int bit) {
        return static_cast<std::uint8_t>((index & bit) != 0 ? 255 : 0);
    };
    if (index >= 0 && index < std::ssize(state.palette.colours.indexed)) {
        setInk(state, ink,
               index < 8 ? base::Rgb{level(1), level(2), level(4)}
                         : state.palette.colours.indexed[index]);
    }
}

void clearRetainedText(vt::State& state) {
    if (state.options.eraseSavedLines) {
        state.buffer.history().clear();
    }
    state.page.screen().clear({});
    state.page.moveTo({});
}

/// A side of 0 stays as it is.
void requestGrid(vt::State& state, base::GridSize wanted, vt::WindowOp operation) {
    const auto side = [](int asked) { return asked == 0 ? vt::Sequence::omitted : asked; };
    if (state.permissions.allows(operation)) {
        vt::requestGrid(*state.host.window, {side(wanted.columns), side(wanted.rows)},
                        state.buffer.size(), state.options.resizeLimit);
    }
}

void initialiseTextport(vt::State& state) {
    if (mayRecolour(state)) {
        state.palette.colours = state.options.colours;
    }
    state.page.pen = {};
    clearRetainedText(state);
    requestGrid(state, textportSize, vt::WindowOp::setGridSize);
}

void requestPixels(vt::State& state, base::PixelSize size) {
    const base::PixelSize cell = state.host.window->cellSize();
    requestGrid(
        state,
        {(size.width + cell.width - 1) / cell.width, (size.height + cell.height - 1) / cell.height},
        vt::WindowOp::setPixelSize);
}

/// Both the window and the display are measured from their lower left corners.
void placeWindow(vt::State& state, base::PixelPoint corner) {
    if (state.permissions.allows(vt::WindowOp::setPosition)) {
        const vt::WindowFacts facts = state.host.window->windowFacts();
        state.host.window->moveWindow(
            {corner.x, facts.display.height - corner.y - facts.frame.height});
    }
}

void restack(vt::State& state, vt::WindowOp operation, vt::WindowAction action) {
    if (state.permissions.allows(operation)) {
        state.host.window->perform(action);
    }
}

void setLabel(vt::State& state, vt::Titles::Which which, std::string_view label) {
    if (state.permissions.allowsAll(state.permissions.title)) {
        state.titles.set(which, base::utf8OrLatin1(label));
    }
}

void bindKey(IrisAnsi& dialect, const vt::Sequence& sequence, Mapping::Target target) {
    Mapping mapping{{keyOfDevice(sequence.get(1))}, target, unescape(sequence.payload)};
    const bool valid = target == Mapping::Target::send || mapping.text.empty() ||
                       findFunction(mapping.text) != nullptr;
    if (dialect.options.programsBindKeys && mapping.chord.keysym != 0 && valid) {
        dialect.keyboard.bind(std::move(mapping));
    }
}

} // namespace

void runCommand(vt::State& state, const vt::Sequence& sequence) {
    const int index = sequence.get(1, vt::Sequence::omitted);
    switch (sequence.get(0)) {
    case 2: initialiseTextport(state); break;
    case 3: restack(state, vt::WindowOp::lower, vt::WindowAction::lower); break;
    case 4: restack(state, vt::WindowOp::raise, vt::WindowAction::raise); break;
    case 14: clearRetainedText(state); break;
    case 15: dialectOf(state).keyboard.reset(); break;
    case 16: dialectOf(state).keyboard.dropProgramBindings(); break;
    case 101: setInkByIndex(state, text, index); break;
    case 102: setInkByIndex(state, page, index); break;
    case 103: setInkByIndex(state, bold, index); break;
    case 104: setInkByIndex(state, cursorPage, index); break;
    case 111:
        setInkByIndex(state, selectionText, index);
        setInkByIndex(state, selectionPage, sequence.get(2, vt::Sequence::omitted));
        break;
    case 203:
        requestGrid(state, {sequence.get(2), sequence.get(1)}, vt::WindowOp::setGridSize);
        break;
    case 204: requestPixels(state, {sequence.get(1), sequence.get(2)}); break;
    case 205: placeWindow(state, {sequence.get(1), sequence.get(2)}); break;
    default: break;
    }
}

void takeDeviceString(vt::State& state, const vt::Sequence& sequence) {
    const int code = sequence.get(0);
    if (code == 1 || code == 3) {
        setLabel(state, code == 1 ? vt::Titles::Which::title : vt::Titles::Which::iconName,
                 sequence.payload);
    } else if (code >= text && code <= bold) {
        setInk(state, code, base::readColour(sequence.payload, *state.host.colourNames));
    } else if (code == 101 || code == 103) {
        bindKey(dialectOf(state), sequence,
                code == 101 ? Mapping::Target::send : Mapping::Target::func);
    }
}

bool reportColour(vt::State& state, int request) {
    const int ink = request - 100 + text;
    if (ink < text || ink > bold) {
        return false;
    }
    if (state.permissions.allows(vt::ColourOp::getColour)) {
        vt::ColourScheme& scheme = state.palette.colours;
        const bool followsPage = ink == page || ink == selectionText || ink == cursorText;
        const base::Rgb usual = scheme.resolve(followsPage ? vt::DynamicColour::background
                                                           : vt::DynamicColour::foreground);
        const base::Rgb colour =
            slotOf(scheme, ink).value_or(ink == half ? base::dimmed(usual) : usual);
        state.replies.dcs(fmt::format("{}.y{}", ink, base::formatHexColour(colour)));
    }
    return true;
}

} // namespace glass::xwsh
