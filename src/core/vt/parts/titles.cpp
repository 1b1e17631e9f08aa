#include "vt/parts/titles.hpp"

#include "base/utf8.hpp"

#include <algorithm>
#include <utility>

namespace glass::vt {
namespace {

/// Controls are removed so that a reported title cannot type a command into the program.
std::string withoutControls(std::string_view utf8) {
    if (std::ranges::all_of(utf8, [](char c) { return c >= ' ' && c <= '~'; })) {
        return std::string(utf8);
    }
    std::u32string codes = base::fromUtf8(utf8);
    std::ranges::replace_if(codes, base::isControl, U'?');
    return base::toUtf8(codes);
}

} // namespace

void Titles::setUsual(std::string_view title, std::string_view iconName) {
    set(Which::title, title);
    set(Which::iconName, iconName);
    usualTitle_ = title_;
    usualIconName_ = iconName_;
}

void Titles::set(Which which, std::string_view utf8) {
    const std::string text = withoutControls(base::startOfUtf8(utf8, longestTitle));
    if (which != Which::title) {
        iconName_ = text.empty() ? usualIconName_ : text;
        port_->setIconName(iconName_);
    }
    if (which != Which::iconName) {
        title_ = text.empty() ? usualTitle_ : text;
        port_->setTitle(title_);
    }
}

void Titles::push(Which which, int slot) {
    Pair pair;
    if (which != Which::iconName) {
        pair.title = title_;
    }
    if (which != Which::title) {
        pair.iconName = iconName_;
    }
    stack_.store(slot, std::move(pair));
}

void Titles::pop(Which which, int slot) {
    std::optional<Pair> pair = stack_.fetch(slot);
    if (!pair) {
        return;
    }
    // A part that this entry lacks is taken from the nearest entry below that has it.
    for (int below = slot == 0 ? stack_.depth() : 0; below > 0; --below) {
        const Pair older = stack_.fetch(below).value_or(Pair{});
        pair = {pair->title ? pair->title : older.title,
                pair->iconName ? pair->iconName : older.iconName};
    }
    if (which != Which::iconName && pair->title) {
        set(Which::title, *pair->title);
    }
    if (which != Which::title && pair->iconName) {
        set(Which::iconName, *pair->iconName);
    }
}

} // namespace glass::vt
