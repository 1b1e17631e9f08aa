#include "input/bindings/translator.hpp"

#include "input/held_sets.hpp"
#include "input/keysyms.hpp"

#include <X11/keysym.h>
#include <algorithm>
#include <utility>

namespace glass::input {
namespace {

/// Without ":", a binding may name a key by any keysym that its unspecified modifiers could select.
bool namesKey(const EventPattern& pattern, Keysym unshifted, Keysym shifted) {
    const bool shiftOpen = !pattern.released.has(RealModifier::shift) && !pattern.exclusive;
    return lowerCase(pattern.detail) == lowerCase(unshifted) ||
           (pattern.detail == shifted &&
            (shiftOpen || pattern.held.has(RealModifier::shift) || isKeypadKey(shifted)));
}

bool keyMatches(const EventPattern& pattern, const KeyEvent& key) {
    if (pattern.detail == key.keysym) {
        return true;
    }
    // Plain typing must give the layout's own letters; only shortcuts fall back to Latin.
    const Modifiers& held = key.modifiers;
    const bool shortcut = held.control || held.alt || held.meta || held.super || held.hyper;
    if (pattern.exactKeysym) {
        const Keysym own = held.shift ? key.shifted : key.unshifted;
        const Keysym latin = held.shift ? key.latinShifted : key.latin;
        return shortcut && ((pattern.detail == own && lowerCase(own) == lowerCase(key.keysym)) ||
                            (pattern.detail == latin && latin != own));
    }
    return namesKey(pattern, key.unshifted, key.shifted) ||
           (shortcut && namesKey(pattern, key.latin, key.latinShifted));
}

} // namespace

struct Translator::Occurrence {
    EventPattern::Kind kind;
    RealModifiers modifiers;
    Buttons buttons;
    std::uint32_t milliseconds = 0;
    std::uint32_t button = 0;
    const KeyEvent* key = nullptr;

    /// Whether it may come in the middle of a sequence without ending it.
    [[nodiscard]] bool incidental() const {
        return kind != EventPattern::Kind::buttonPress &&
               (kind != EventPattern::Kind::keyPress || isModifierKey(key->keysym));
    }
};

/// How one event matches one binding.
struct Translator::Match {
    const Binding* binding = nullptr;
    /// How many of the binding's events have now come; 0 if this one is not among them.
    std::size_t length = 0;
    Fit fit = Fit::no;

    [[nodiscard]] bool complete() const { return length == binding->events.size(); }

    /// The longest match wins, and then the earliest binding. The two exceptions are explained
    /// below.
    [[nodiscard]] bool beats(const Match& earlier) const {
        if (length != earlier.length || length == 0) {
            return length > earlier.length;
        }
        const EventPattern& mine = binding->events[length - 1];
        const EventPattern& theirs = earlier.binding->events[length - 1];
        // A click has its own actions even though it may become a double click.
        if (!earlier.complete()) {
            return complete() && mine == theirs;
        }
        // "!" ignores the locks, but loses to an otherwise equal binding that names them.
        return complete() && earlier.fit == Fit::locksAside && fit == Fit::yes && mine.exclusive &&
               mine.detail == theirs.detail;
    }
};

Translator::Translator(TranslationTable table, const ModifierMap& modifiers,
                       int multiClickMilliseconds)
    : original_(std::make_shared<const TranslationTable>(std::move(table))), modifiers_(&modifiers),
      multiClickMilliseconds_(static_cast<std::uint32_t>(multiClickMilliseconds)) {
    use(original_);
}

Translator::Actions Translator::match(const KeyEvent& event, const IsIdle& isIdle) {
    using enum EventPattern::Kind;
    return dispatch({event.kind == KeyEvent::Kind::release ? keyRelease : keyPress,
                     event.realModifiers, event.buttons, event.milliseconds, 0, &event},
                    isIdle);
}

Translator::Actions Translator::match(const PointerEvent& event) {
    using enum EventPattern::Kind;
    static constexpr EventPattern::Kind kinds[] = {buttonPress, buttonRelease, motion, enter,
                                                   leave};
    return dispatch({kinds[static_cast<int>(event.kind)], event.realModifiers, event.buttons,
                     event.milliseconds, static_cast<std::uint32_t>(event.button)});
}

Translator::Actions Translator::matchFocus(bool gained) {
    return dispatch({gained ? EventPattern::Kind::focusIn : EventPattern::Kind::focusOut});
}

void Translator::overlay(TranslationTable keymap) {
    auto merged = std::make_shared<TranslationTable>(*table_);
    merged->merge(std::move(keymap), TranslationTable::Directive::override);
    use(std::move(merged));
}

void Translator::restore() {
    use(original_);
}

void Translator::use(std::shared_ptr<const TranslationTable> table) {
    table_ = std::move(table);
    bound_ = table_->boundModifiers();
    progress_.assign(table_->bindings.size(), 0);
}

Translator::Fit Translator::fit(const EventPattern& pattern, const Occurrence& event) const {
    if (pattern.kind != event.kind ||
        (pattern.detail != 0 && (event.key != nullptr ? !keyMatches(pattern, *event.key)
                                                      : pattern.detail != event.button)) ||
        !event.modifiers.hasAll(pattern.held) || event.modifiers.hasAny(pattern.released) ||
        !event.buttons.hasAll(pattern.heldButtons) ||
        event.buttons.hasAny(pattern.releasedButtons) ||
        (pattern.anyButton && event.buttons.empty()) ||
        (pattern.timed && event.milliseconds - lastMilliseconds_ > multiClickMilliseconds_)) {
        return Fit::no;
    }
    RealModifiers extra = event.modifiers - pattern.held;
    for (const EventPattern::NamedModifier& modifier : pattern.named) {
        const RealModifiers real =
            modifiers_->setBy(modifier.left) | modifiers_->setBy(modifier.right);
        if (event.modifiers.hasAny(real) != modifier.held) {
            return Fit::no;
        }
        extra -= real;
    }
    if (!pattern.exclusive) {
        return Fit::yes;
    }
    if (pattern.exactKeysym && event.key != nullptr && event.key->shifted != event.key->unshifted) {
        extra -= {RealModifier::shift, RealModifier::lock};
    }
    Buttons extraButtons = event.buttons - pattern.heldButtons;
    if (event.kind == EventPattern::Kind::buttonRelease) {
        extraButtons -= {static_cast<int>(event.button)};
    }
    if (!pattern.anyButton && !extraButtons.empty()) {
        return Fit::no;
    }
    const RealModifiers locks = RealModifiers{RealModifier::lock} | modifiers_->setBy(XK_Num_Lock);
    return extra.empty() ? Fit::yes : locks.hasAll(extra) ? Fit::locksAside : Fit::no;
}

Translator::Match Translator::advance(const Binding& binding, std::size_t& progress,
                                      const Occurrence& event) const {
    Fit result = fit(binding.events[progress], event);
    if (result == Fit::no && progress > 0 && !event.incidental()) {
        progress = 0;
        result = fit(binding.events.front(), event);
    }
    if (result == Fit::no) {
        return {};
    }
    const Match match{&binding, ++progress, result};
    if (match.complete()) {
        progress = binding.repeating == 0 ? 0 : progress - binding.repeating;
    }
    // A release that is only a step towards a further click may still trigger another binding, such
    // as the end of a selection.
    return match.complete() || !event.incidental() ? match : Match{};
}

Translator::Actions Translator::dispatch(const Occurrence& event, const IsIdle& isIdle) {
    static const std::vector<ActionCall> nothingYet;
    const auto passesOver = [&isIdle](const std::vector<ActionCall>& actions) {
        return isIdle && !actions.empty() && std::ranges::all_of(actions, isIdle);
    };
    Match best;
    for (std::size_t i = 0; i < progress_.size(); ++i) {
        if (const Match found = advance(table_->bindings[i], progress_[i], event);
            found.beats(best) && !passesOver(found.binding->actions)) {
            best = found;
        }
    }
    if (event.key != nullptr || event.button != 0) {
        lastMilliseconds_ = event.milliseconds;
    }
    if (best.length == 0) {
        return nullptr;
    }
    return {table_, best.complete() ? &best.binding->actions : &nothingYet};
}

} // namespace glass::input
