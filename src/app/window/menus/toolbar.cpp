#include "app/window/menus/toolbar.hpp"

#include "config/configuration.hpp"
#include "input/keysyms.hpp"
#include "widgets/menu.hpp"

#include <iterator>
#include <string_view>
#include <utility>

namespace glass::app {
namespace {

constexpr std::string_view toolbarMenus[] = {"mainMenu", "vtMenu", "fontMenu"};
constexpr int toolbarButtons = std::size(toolbarMenus);

} // namespace

Toolbar::Toolbar(const LiveConfiguration& configuration, platform::Window& window,
                 font::GlyphCache& glyphs, FramePacer& pacer, Resizer& resizer, Menus& menus,
                 PopupMenu& popup)
    : settings_(configuration->settings.bars), window_(window), glyphs_(glyphs), pacer_(pacer),
      resizer_(resizer), menus_(menus), popup_(popup),
      showing_(configuration.follow(
          [](const config::Configuration& now) { return now.settings.bars.toolbar; },
          [this](bool shown) { shown_ = shown; })),
      reload_(configuration.onReload([this] { claimRoom(); })) {
    claimRoom();
    popup_.onClose = [this] {
        opened_ = hovered_ = noButton;
        pacer_.requestFrame();
    };
}

void Toolbar::setShown(bool shown) {
    if (std::exchange(shown_, shown) != shown) {
        claimRoom();
        resizer_.metricsChanged();
        pacer_.requestWholeFrame();
    }
}

base::PixelRect Toolbar::area() const {
    return {0, 0, window_.placement().size().width, resizer_.toolbarInset()};
}

base::PixelRect Toolbar::buttonArea(int index) const {
    base::PixelRect button{0, 0, 0, area().height};
    for (int passed = 0; passed <= index; ++passed) {
        button.x += button.width;
        button.width = (widgets::labelColumns(menus_.title(toolbarMenus[passed])) + 3) *
                       glyphs_.metrics().cell.width;
    }
    return button;
}

int Toolbar::buttonAt(base::PixelPoint point) const {
    for (int index = 0; index < toolbarButtons && area().contains(point); ++index) {
        if (buttonArea(index).contains(point)) {
            return index;
        }
    }
    return noButton;
}

void Toolbar::open(int index) {
    if (popup_.open(menus_.source(toolbarMenus[index], false), buttonArea(index))) {
        opened_ = index;
        pacer_.requestFrame();
    }
}

bool Toolbar::takeKey(const input::KeyEvent& event) {
    if (opened_ == noButton ||
        (event.keysym != input::key::left && event.keysym != input::key::right)) {
        return false;
    }
    if (event.kind != input::KeyEvent::Kind::release) {
        open((opened_ + toolbarButtons + (event.keysym == input::key::left ? -1 : 1)) %
             toolbarButtons);
    }
    // The menu notes the key, and takes its release.
    return false;
}

bool Toolbar::takePointer(const input::PointerEvent& event) {
    using enum input::PointerEvent::Kind;
    if (popup_.isOpen()) {
        const int index = buttonAt(event.position);
        if (opened_ != noButton && index != noButton && index != opened_ && event.kind == motion &&
            !popup_.covers(event.position)) {
            open(index);
        }
        return false;
    }
    // A drag belongs to where it began.
    const bool inside =
        event.dragging() ? underPointer_ : area().contains(event.position) && event.kind != leave;
    if (std::exchange(underPointer_, inside) || inside) {
        window_.pointer().overrideShape({inside ? "left_ptr" : ""});
    }
    const int index = inside ? buttonAt(event.position) : noButton;
    if (std::exchange(hovered_, index) != index) {
        pacer_.requestFrame();
    }
    if (event.kind == press && event.button <= 3 && index != noButton) {
        open(index);
    }
    return inside;
}

bool Toolbar::paint(render::Painter& painter) {
    if (!shown()) {
        return false;
    }
    const Appearance now{menus_.coloursOf({"form.menubar", "Form.Box"}),
                         opened_ != noButton ? opened_ : hovered_, area(), glyphs_.generation()};
    if (std::exchange(drawn_, now) == now) {
        return false;
    }
    const base::PixelRect bar = area();
    const widgets::MenuMetrics metrics{glyphs_.metrics().cell};
    const int line = metrics.line();
    render::Drawing drawing{.clip = bar, .areas = {bar}, .ground = now.colours.ground};
    for (int index = 0; index < toolbarButtons; ++index) {
        const base::PixelRect button = buttonArea(index);
        if (index == now.lit) {
            widgets::addRoundedBox(
                drawing,
                {button.x + 2 * line, 2 * line, button.width - 4 * line, bar.height - 5 * line},
                metrics.margin(), {now.colours.highlight(), now.colours.ground});
        }
        widgets::addLabel(
            drawing, glyphs_, menus_.title(toolbarMenus[index]),
            {button.x + metrics.cell.width * 3 / 2, (bar.height - line - metrics.cell.height) / 2},
            now.colours.ink);
    }
    drawing.marks.push_back({{0, bar.height - line, bar.width, line}, now.colours.rule()});
    painter.paint(drawing, glyphs_);
    return true;
}

} // namespace glass::app
