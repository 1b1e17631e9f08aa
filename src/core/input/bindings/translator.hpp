#pragma once

#include "input/bindings/translations.hpp"
#include "input/encoding/key_encoder.hpp"
#include "input/events.hpp"
#include "input/modifier_map.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

namespace glass::input {

/// Matches one window's events against its bindings.
class Translator {
public:
    /// This is null if no binding matched, and empty if the event only begins a sequence. It stays
    /// valid when one of its actions changes the keymap.
    using Actions = std::shared_ptr<const std::vector<ActionCall>>;

    /// `modifiers` must outlive this, and may change meanwhile.
    Translator(TranslationTable table, const ModifierMap& modifiers,
               int multiClickMilliseconds = 250);

    /// Says whether an action would do nothing now. A key skips a binding whose actions are all
    /// idle.
    using IsIdle = std::function<bool(const ActionCall&)>;

    Actions match(const KeyEvent& event, const IsIdle& isIdle = {});
    Actions match(const PointerEvent& event);
    Actions matchFocus(bool gained);

    /// keymap(name): lays a table over the bindings in force.
    void overlay(TranslationTable keymap);
    /// keymap(None): removes that table again.
    void restore();

    [[nodiscard]] BoundModifiers boundModifiers() const { return bound_; }

private:
    struct Occurrence;
    struct Match;
    enum class Fit { no, locksAside, yes };

    void use(std::shared_ptr<const TranslationTable> table);
    Actions dispatch(const Occurrence& event, const IsIdle& isIdle = {});
    [[nodiscard]] Fit fit(const EventPattern& pattern, const Occurrence& event) const;
    Match advance(const Binding& binding, std::size_t& progress, const Occurrence& event) const;

    std::shared_ptr<const TranslationTable> original_;
    std::shared_ptr<const TranslationTable> table_;
    const ModifierMap* modifiers_;
    std::uint32_t multiClickMilliseconds_;
    BoundModifiers bound_;
    /// How many events of each binding have been seen.
    std::vector<std::size_t> progress_;
    std::uint32_t lastMilliseconds_ = 0;
};

} // namespace glass::input
