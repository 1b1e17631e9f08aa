#include "app/pane/finding/link_hints.hpp"

#include "base/utf8.hpp"
#include "grid/point.hpp"
#include "grid/rows/style.hpp"
#include "input/bindings/chord.hpp"
#include "input/keysyms.hpp"
#include "widgets/hint_label.hpp"
#include "widgets/text_fitting.hpp"

#include <algorithm>
#include <string_view>
#include <utility>

namespace glass::app {
namespace {

/// The easiest to reach come first.
constexpr std::string_view hintLetters = "asdfjklghqweruiopzxcvbnmty";

} // namespace

LinkHints::LinkHints(const config::FindingSettings& settings, Links& links,
                     const PaneRelay& listener)
    : settings_(settings), links_(links), listener_(listener) {}

void LinkHints::show(Links::Use use) {
    finish(nullptr);
    use_ = use;
    std::vector<grid::Link> links = links_.inView();
    // The newest link is the likeliest to be wanted.
    std::ranges::reverse(links);
    for (grid::Link& link : links) {
        hints_.push_back(
            {widgets::hintLabel(hints_.size(), links.size(), hintLetters), std::move(link)});
    }
    links_.remark(hints_.empty() ? "No links in view" : "");
}

bool LinkHints::takeKey(const input::KeyEvent& event) {
    if (hints_.empty() || event.kind == input::KeyEvent::Kind::release ||
        input::isModifierKey(event.keysym)) {
        return false;
    }
    if (event.kind == input::KeyEvent::Kind::repeat) {
        return true;
    }
    if (input::isChord(event, "Escape") || input::isChord(event, "C-c") ||
        input::isChord(event, "C-g")) {
        finish(nullptr);
    } else if (input::isChord(event, "Return") && chosen() != nullptr) {
        finish(chosen());
    } else if (input::isChord(event, "BackSpace") && !typed_.empty()) {
        typed_.pop_back();
    } else if (event.latin >= 'a' && event.latin <= 'z' && !event.modifiers.control) {
        type(static_cast<char>(event.latin));
    }
    listener_->frameNeeded();
    return true;
}

bool LinkHints::takePointer(const input::PointerEvent& event) {
    if (!hints_.empty() && event.kind == input::PointerEvent::Kind::press) {
        finish(nullptr);
    }
    return false;
}

void LinkHints::type(char letter) {
    const std::string longer = (chosen() == nullptr ? typed_ : "") + letter;
    if (std::ranges::any_of(hints_,
                            [&](const Hint& hint) { return hint.label.starts_with(longer); })) {
        typed_ = longer;
    }
    // A link whose text is not its target waits for Return, with the target in sight.
    if (const Hint* hint = chosen();
        hint != nullptr && (hint->link.detected || use_ == Links::Use::copy)) {
        finish(hint);
    }
}

const LinkHints::Hint* LinkHints::chosen() const {
    const auto found = std::ranges::find(hints_, typed_, &Hint::label);
    return found == hints_.end() ? nullptr : &*found;
}

void LinkHints::finish(const Hint* chosen) {
    if (chosen != nullptr) {
        links_.use(chosen->link, use_);
    }
    hints_ = std::vector<Hint>();
    columns_.reset();
    typed_.clear();
    listener_->frameNeeded();
}

void LinkHints::prepare(render::Scene& scene) {
    if (hints_.empty()) {
        return;
    }
    const auto inView = [&](const grid::Range& part) {
        return part.end.row >= scene.firstRow &&
               part.begin.row < scene.firstRow + std::ssize(scene.rows);
    };
    const auto shows = [&](const Hint& hint) {
        return std::ranges::any_of(hint.link.parts, inView);
    };
    // Labels must not take keys unseen, nor stand beside other text after a reflow.
    if (std::exchange(columns_, scene.columns).value_or(scene.columns) != scene.columns ||
        std::ranges::none_of(hints_, shows)) {
        finish(nullptr);
        return;
    }
    panel_.layOver(scene);
    grid::Style bold;
    bold.set(grid::Attribute::bold);
    const Hint* waiting = chosen();
    for (const Hint& hint : hints_) {
        const auto part = std::ranges::find_if(hint.link.parts, [&](const grid::Range& each) {
            return inView(each) && each.begin.row < scene.firstRow + panel_.rows();
        });
        if (part == hint.link.parts.end() || !hint.label.starts_with(typed_)) {
            continue;
        }
        const grid::Point start = std::max(part->begin, grid::Point{scene.firstRow, 0});
        const int row = static_cast<int>(start.row - scene.firstRow);
        const std::u32string label =
            &hint == waiting ? U"Enter" : base::fromUtf8(hint.label.substr(typed_.size()));
        const int width = widgets::columnsOf(label);
        // Beside the link where there is room, so that all of it can be read.
        const int column = std::min(start.column >= width ? start.column - width : start.column,
                                    std::max(scene.columns - width, 0));
        if (&hint == waiting) {
            links_.showTarget(scene, panel_, hint.link, row);
        } else {
            scene.highlights.push_back({*part, {render::Emphasis::Kind::underlined}});
        }
        panel_.write({row, column}, label, bold,
                     {render::Emphasis::Kind::filled, settings_.currentMatchColour});
    }
}

} // namespace glass::app
