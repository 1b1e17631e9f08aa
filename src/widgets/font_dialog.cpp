#include "widgets/font_dialog.hpp"

#include "base/strings.hpp"
#include "base/utf8.hpp"

#include <X11/keysym.h>
#include <utility>
#include <vector>

namespace glass::widgets {
namespace {

constexpr int usualDialogColumns = 80;
constexpr int usualListRows = 10;
/// Keys that follow each other more slowly start a new search.
constexpr std::uint32_t typingPause = 1000;

} // namespace

FontDialog::FontDialog(FontCatalogue catalogue, base::PixelSize cell, std::string_view fontName)
    : catalogue_(std::move(catalogue)), cell_(cell), sampleName_(fontName) {
    catalogue_.chooseByName(fontName);
    editor_.insert(fontName);
    resize(usualSize());
}

base::PixelSize FontDialog::usualSize() const {
    return {usualDialogColumns * cell_.width, (usualListRows + 12) * rowHeight()};
}

void FontDialog::resize(base::PixelSize size) {
    size_ = size;
    // A smaller window cuts the controls off, and does not heap them up.
    const int margin = cell_.height;
    const int width = std::max(size.width, usualSize().width * 7 / 8) - 2 * margin;
    const int gap = 2 * padding();
    const int field = cell_.height + 3 * padding();
    int y = std::max(size.height, usualSize().height * 3 / 4) - margin - field;

    const int button = 11 * cell_.width;
    for (const Control control : {applyButton, cancelButton, acceptButton}) {
        areas_[control] = {margin + width - button - (acceptButton - control) * (button + gap), y,
                           button, field};
    }
    y -= field + margin;
    areas_[nameField] = {margin, y, width, field};
    y -= 4 * rowHeight() + gap;
    sampleArea_ = {margin, y, width, 4 * rowHeight()};
    y -= field + gap;
    areas_[proportionalBox] = {margin, y, 35 * cell_.width, field};
    areas_[pointsBox] = {margin + 37 * cell_.width, y, 25 * cell_.width, field};

    const int top = margin + rowHeight();
    // Whole rows, so that no click falls on an item that is not shown.
    const int height = (y - gap - top - 2 * padding()) / rowHeight() * rowHeight() + 2 * padding();
    const int sizeWidth = 10 * cell_.width;
    const int styleWidth = (width - sizeWidth) * 2 / 5;
    const int familyWidth = width - sizeWidth - styleWidth - 2 * gap;
    areas_[familyList] = {margin, top, familyWidth, height};
    areas_[styleList] = {margin + familyWidth + gap, top, styleWidth, height};
    areas_[sizeList] = {margin + width - sizeWidth, top, sizeWidth, height};
    revealChoice();
}

base::PixelRect FontDialog::barOf(int list) const {
    const auto [x, y, width, height] = areas_[list];
    return {x + width - 3 * padding(), y + padding(), 3 * padding(), height - 2 * padding()};
}

ScrollTrack FontDialog::trackOf(int list) const {
    const base::PixelRect bar = barOf(list);
    const int shown = std::max(1, bar.height / rowHeight());
    return {{bar.y, bar.height},
            rowHeight(),
            std::max<std::int64_t>(0, std::ssize(catalogue_.items(list)) - shown),
            shown};
}

std::string FontDialog::fontName() const {
    return std::string(base::trim(base::toUtf8(editor_.text())));
}

void FontDialog::scrollList(int list, std::int64_t first) {
    firstShown_[list] = static_cast<int>(std::clamp<std::int64_t>(first, 0, trackOf(list).saved));
}

void FontDialog::revealChoice() {
    for (int list = 0; list < FontCatalogue::listCount; ++list) {
        const int first = firstShown_[list];
        const int shown = trackOf(list).shown;
        const int chosen = catalogue_.chosen(list).value_or(first);
        // A step scrolls by one row; after a leap, the neighbours on both sides are of interest.
        scrollList(list, chosen < first - 1 || chosen > first + shown
                             ? chosen - shown / 2
                             : std::clamp(first, chosen - shown + 1, chosen));
    }
}

void FontDialog::followChoice() {
    sampleName_ = catalogue_.name();
    editor_ = {};
    editor_.insert(sampleName_);
    revealChoice();
}

void FontDialog::moveFocus(int control) {
    focus_ = (control + controlCount) % controlCount;
    typed_.clear();
    if (fontName() != sampleName_) {
        sampleName_ = fontName();
        catalogue_.chooseByName(sampleName_);
        revealChoice();
    }
}

std::optional<FontDialog::Control> FontDialog::activate(int control) {
    if (control >= applyButton) {
        moveFocus(focus_);
        return static_cast<Control>(control);
    }
    const std::string before = catalogue_.name();
    if (control == proportionalBox) {
        catalogue_.showProportional(!catalogue_.showsProportional());
    } else if (control == pointsBox) {
        catalogue_.showPoints(!catalogue_.showsPoints());
    }
    if (catalogue_.name() != before) {
        followChoice();
    }
    revealChoice();
    return std::nullopt;
}

std::optional<FontDialog::Control> FontDialog::handle(const input::KeyEvent& key) {
    switch (key.keysym) {
    case XK_Escape: return cancelButton;
    case XK_Return:
    case XK_KP_Enter: return activate(focus_ >= applyButton ? focus_ : acceptButton);
    case XK_Tab:
    case XK_ISO_Left_Tab: moveFocus(focus_ + (key.modifiers.shift ? -1 : 1)); return std::nullopt;
    default: break;
    }
    if (focus_ == nameField) {
        editor_.press(key);
    } else if (key.keysym == XK_Left || key.keysym == XK_Right) {
        moveFocus(focus_ + (key.keysym == XK_Left ? -1 : 1));
    } else if (focus_ <= sizeList) {
        pressInList(key);
    } else if (key.keysym == XK_space) {
        return activate(focus_);
    }
    return std::nullopt;
}

void FontDialog::pressInList(const input::KeyEvent& key) {
    const std::vector<FontCatalogue::Item>& items = catalogue_.items(focus_);
    const int count = static_cast<int>(items.size());
    int steps = 0;
    switch (key.keysym) {
    case XK_Up: steps = -1; break;
    case XK_Down: steps = 1; break;
    case XK_Prior: steps = -trackOf(focus_).shown; break;
    case XK_Next: steps = trackOf(focus_).shown; break;
    case XK_Home: steps = -count; break;
    case XK_End: steps = count; break;
    case XK_BackSpace:
    case XK_Delete:
        catalogue_.unchoose(focus_);
        followChoice();
        return;
    default: findByTyping(key); return;
    }
    const int way = steps < 0 ? -1 : 1;
    std::optional<int> reached;
    for (int index = catalogue_.chosen(focus_).value_or(way < 0 ? count : -1) + way;
         index >= 0 && index < count && steps != 0; index += way) {
        // Going through the styles and sizes must not lead to another family.
        if (items[index].possible || focus_ == familyList) {
            reached = index;
            steps -= way;
        }
    }
    typed_.clear();
    if (reached) {
        catalogue_.choose(focus_, *reached);
        followChoice();
    }
}

void FontDialog::findByTyping(const input::KeyEvent& key) {
    if (key.text.empty()) {
        return;
    }
    if (key.milliseconds - std::exchange(typedAt_, key.milliseconds) > typingPause) {
        typed_.clear();
    }
    typed_ += base::toLower(key.text);
    const std::vector<FontCatalogue::Item>& items = catalogue_.items(focus_);
    const auto found = std::ranges::find_if(items, [this](const FontCatalogue::Item& item) {
        return (item.possible || focus_ == familyList) &&
               base::toLower(item.label).starts_with(typed_);
    });
    if (found != items.end()) {
        catalogue_.choose(focus_, static_cast<int>(found - items.begin()));
        followChoice();
    }
}

std::optional<FontDialog::Control> FontDialog::handle(const input::PointerEvent& event) {
    using enum input::PointerEvent::Kind;
    const auto under = [&](base::PixelRect area) {
        return event.kind != leave && area.contains(event.position);
    };
    hovered_ = static_cast<int>(std::ranges::find_if(areas_, under) - areas_.begin());
    if (event.kind == press && (event.button == 4 || event.button == 5) && hovered_ <= sizeList) {
        scrollList(hovered_, firstShown_[hovered_] + (event.button == 4 ? -3 : 3));
    } else if (event.kind == press && event.button == 1 && hovered_ != controlCount) {
        pressed_ = hovered_;
        moveFocus(pressed_);
        if (pressed_ <= sizeList) {
            clickInList(pressed_, event.position);
        }
    } else if (event.kind == release && event.button == 1) {
        grip_.reset();
        if (std::exchange(pressed_, controlCount) == hovered_ && hovered_ > sizeList &&
            hovered_ != controlCount) {
            return activate(hovered_);
        }
    }
    if (grip_) {
        scrollList(pressed_, trackOf(pressed_).offsetAt(event.position.y - *grip_));
    }
    return std::nullopt;
}

void FontDialog::clickInList(int list, base::PixelPoint point) {
    const ScrollTrack track = trackOf(list);
    if (track.saved > 0 && barOf(list).contains(point)) {
        const auto [start, length] = track.thumb(firstShown_[list]);
        grip_ = point.y >= start && point.y < start + length ? point.y - start : length / 2;
        return;
    }
    const int index = firstShown_[list] +
                      std::min(point.y - track.track.start, track.track.length - 1) / rowHeight();
    if (index == catalogue_.chosen(list)) {
        catalogue_.unchoose(list);
        followChoice();
    } else if (index < std::ssize(catalogue_.items(list))) {
        catalogue_.choose(list, index);
        followChoice();
    }
}

} // namespace glass::widgets
