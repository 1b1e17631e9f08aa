#include "input/bindings/translations.hpp"
#include "base/strings.hpp"
#include "input.hpp"
#include "input/bindings/translator.hpp"
#include "input/events.hpp"
#include "input/keys.hpp"
#include "targets.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::fuzz {
namespace {

/// Sends the translator an event that is likely to fit.
void provoke(input::Translator& translator, const input::EventPattern& pattern) {
    using enum input::EventPattern::Kind;
    using Key = input::KeyEvent;
    using Pointer = input::PointerEvent;
    if (pattern.kind == keyPress || pattern.kind == keyRelease) {
        translator.match(
            Key{.kind = pattern.kind == keyPress ? Key::Kind::press : Key::Kind::release,
                .keysym = pattern.detail,
                .realModifiers = pattern.held,
                .buttons = pattern.heldButtons,
                .unshifted = pattern.detail});
    } else if (pattern.kind == focusIn || pattern.kind == focusOut) {
        translator.matchFocus(pattern.kind == focusIn);
    } else {
        translator.match(Pointer{.kind = pattern.kind == buttonPress     ? Pointer::Kind::press
                                         : pattern.kind == buttonRelease ? Pointer::Kind::release
                                                                         : Pointer::Kind::motion,
                                 .button = static_cast<int>(pattern.detail % 256),
                                 .realModifiers = pattern.held,
                                 .buttons = pattern.heldButtons});
    }
}

} // namespace

/// A form feed parts the window's table from a keymap that is laid over it.
void fuzzTranslations(std::string_view bytes) {
    const auto [first, second] = base::splitOnce(bytes, '\f');
    std::vector<std::string> problems;
    input::TranslationTable table = input::parseTranslations(first, problems);
    const input::TranslationTable keymap = input::parseTranslations(second, problems);
    require(std::ranges::none_of(problems, &std::string::empty), "a problem is named");

    std::vector<input::EventPattern> events;
    for (const input::Binding& binding : table.bindings) {
        require(!binding.events.empty() && binding.repeating <= binding.events.size(),
                "a binding has the events that it repeats");
        events.insert(events.end(), binding.events.begin(), binding.events.end());
        events.insert(events.end(), binding.events.end() - std::ptrdiff_t(binding.repeating),
                      binding.events.end());
    }
    events.resize(std::min<std::size_t>(events.size(), 64));
    for (const input::ActionCall& call : table.actionCalls()) {
        require(!call.name.empty(), "an action has a name");
        for (const std::string& argument : call.arguments) {
            require(input::stringActionBytes(argument).size() <= argument.size(),
                    "string() sends no more than it was given");
        }
    }

    input::TranslationTable merged = keymap;
    merged.merge(std::move(table));
    input::Translator translator(std::move(merged), input::pcModifiers());
    for (std::size_t i = 0; i < events.size(); ++i) {
        provoke(translator, events[i]);
        if (i % 16 == 7) {
            translator.overlay(keymap);
        } else if (i % 32 == 15) {
            translator.restore();
        }
    }
}

} // namespace glass::fuzz
