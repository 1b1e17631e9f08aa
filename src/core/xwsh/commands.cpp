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

/// Changes the colours, if programs are allowed to.
struct Inks {
    vt::ColourScheme& scheme;
    bool mayChange;

    void set(int ink, std::optional<base::Rgb> colour) const {
        if (colour && mayChange) {
            slotOf(scheme, ink) = colour;
        }
    }

    /// In IRIS GL's colour map, the bits of the first eight indices are red, green and blue.
    void setByIndex(int ink, int index) const {
        const auto level = [index](int bit) {
            return static_cast<std::uint8_t>((index & bit) != 0 ? 255 : 0);
        };
        if (index >= 0 && index < std::ssize(scheme.indexed)) {
            set(ink, index < 8 ? base::Rgb{level(1), level(2), level(4)} : scheme.indexed[index]);
        }
    }
};

/// Passes on the requests for the window that programs are allowed to make.
struct WindowRequests {
    vt::WindowPort& window;
    const vt::Permissions& permissions;
    base::GridSize present;
    int resizeLimit;

    /// A side of 0 stays as it is.
    void resize(base::GridSize wanted, vt::WindowOp operation = vt::WindowOp::setGridSize) const {
        const auto side = [](int asked) { return asked == 0 ? vt::Sequence::omitted : asked; };
        if (permissions.allows(operation)) {
            vt::requestGrid(window, {side(wanted.columns), side(wanted.rows)}, present,
                            resizeLimit);
        }
    }

    void resizeInPixels(base::PixelSize size) const {
        const base::PixelSize cell = window.cellSize();
        resize({(size.width + cell.width - 1) / cell.width,
                (size.height + cell.height - 1) / cell.height},
               vt::WindowOp::setPixelSize);
    }

    /// Both the window and the display are measured from their lower left corners.
    void move(base::PixelPoint corner) const {
        if (permissions.allows(vt::WindowOp::setPosition)) {
            const vt::WindowFacts facts = window.windowFacts();
            window.moveWindow({corner.x, facts.display.height - corner.y - facts.frame.height});
        }
    }

    void restack(vt::WindowOp operation, vt::WindowAction action) const {
        if (permissions.allows(operation)) {
            window.perform(action);
        }
    }
};

void clearRetainedText(vt::Page& textport, grid::Buffer& buffer, const vt::Options& options) {
    if (options.eraseSavedLines) {
        buffer.history().clear();
    }
    textport.screen().clear({});
    textport.moveTo({});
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

void runCommand(const vt::Sequence& sequence, IrisAnsi& dialect, vt::Page& textport,
                grid::Buffer& buffer, vt::Palette& palette, vt::WindowPort& window,
                const vt::Permissions& permissions, const vt::Options& options) {
    const Inks inks{palette.colours, vt::maySetDynamicColours(permissions, options)};
    const WindowRequests requests{window, permissions, buffer.size(), options.resizeLimit};
    const int index = sequence.get(1, vt::Sequence::omitted);
    switch (sequence.get(0)) {
    case 2:
        if (inks.mayChange) {
            palette.colours = options.colours;
        }
        textport.pen = {};
        clearRetainedText(textport, buffer, options);
        requests.resize(textportSize);
        break;
    case 3: requests.restack(vt::WindowOp::lower, vt::WindowAction::lower); break;
    case 4: requests.restack(vt::WindowOp::raise, vt::WindowAction::raise); break;
    case 14: clearRetainedText(textport, buffer, options); break;
    case 15: dialect.keyboard.reset(); break;
    case 16: dialect.keyboard.dropProgramBindings(); break;
    case 101: inks.setByIndex(text, index); break;
    case 102: inks.setByIndex(page, index); break;
    case 103: inks.setByIndex(bold, index); break;
    case 104: inks.setByIndex(cursorPage, index); break;
    case 111:
        inks.setByIndex(selectionText, index);
        inks.setByIndex(selectionPage, sequence.get(2, vt::Sequence::omitted));
        break;
    case 203: requests.resize({sequence.get(2), sequence.get(1)}); break;
    case 204: requests.resizeInPixels({sequence.get(1), sequence.get(2)}); break;
    case 205: requests.move({sequence.get(1), sequence.get(2)}); break;
    default: break;
    }
}

void takeDeviceString(const vt::Sequence& sequence, IrisAnsi& dialect, vt::Titles& titles,
                      vt::Palette& palette, base::ColourNames& colourNames,
                      const vt::Permissions& permissions, const vt::Options& options) {
    const Inks inks{palette.colours, vt::maySetDynamicColours(permissions, options)};
    const int code = sequence.get(0);
    if (code == 1 || code == 3) {
        if (permissions.allowsAll(permissions.title)) {
            titles.set(code == 1 ? vt::Titles::Which::title : vt::Titles::Which::iconName,
                       base::utf8OrLatin1(sequence.payload));
        }
    } else if (code >= text && code <= bold) {
        inks.set(code, base::readColour(sequence.payload, colourNames));
    } else if (code == 101 || code == 103) {
        bindKey(dialect, sequence, code == 101 ? Mapping::Target::send : Mapping::Target::func);
    }
}

bool reportColour(int request, vt::ColourScheme& scheme, const vt::Permissions& permissions,
                  vt::Replies& replies) {
    const int ink = request - 100 + text;
    if (ink < text || ink > bold) {
        return false;
    }
    if (permissions.allows(vt::ColourOp::getColour)) {
        const bool followsPage = ink == page || ink == selectionText || ink == cursorText;
        const base::Rgb usual = scheme.resolve(followsPage ? vt::DynamicColour::background
                                                           : vt::DynamicColour::foreground);
        const base::Rgb colour =
            slotOf(scheme, ink).value_or(ink == half ? base::dimmed(usual) : usual);
        replies.dcs(fmt::format("{}.y{}", ink, base::formatHexColour(colour)));
    }
    return true;
}

} // namespace glass::xwsh
