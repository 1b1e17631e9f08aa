#include "input/bindings/shortcuts.hpp"

#include "base/utf8.hpp"
#include "input/events.hpp"
#include "input/held_sets.hpp"
#include "input/keysyms.hpp"

#include <X11/keysym.h>
#include <array>
#include <string_view>
#include <utility>
#include <xkbcommon/xkbcommon.h>

namespace glass::input {
namespace {

std::string keyCaption(Keysym keysym) {
    if (const char32_t code = characterOf(upperCase(keysym));
        code > U' ' && !base::isControl(code) && !isKeypadKey(keysym)) {
        return base::toUtf8({&code, 1});
    }
    std::array<char, 64> name{};
    xkb_keysym_get_name(keysym, name.data(), name.size());
    return name.data();
}

/// Nothing if a modifier has no usual name.
std::string captionOf(const EventPattern& key) {
    constexpr std::pair<Keysym, std::string_view> names[] = {
        {XK_Alt_L, "Alt+"}, {XK_Meta_L, "Meta+"}, {XK_Super_L, "Super+"}, {XK_Hyper_L, "Hyper+"}};
    if (!RealModifiers{RealModifier::control, RealModifier::shift}.hasAll(key.held) ||
        !key.heldButtons.empty()) {
        return {};
    }
    std::string caption = key.held.has(RealModifier::control) ? "Ctrl+" : "";
    for (const EventPattern::NamedModifier& modifier : key.named) {
        for (const auto& [keysym, name] : names) {
            caption += modifier.held && modifier.left == keysym ? name : "";
        }
    }
    return caption + (key.held.has(RealModifier::shift) ? "Shift+" : "") + keyCaption(key.detail);
}

} // namespace

std::string shortcutFor(const TranslationTable& table, const ActionCall& call) {
    const ActionCall toggling{call.name, {"toggle"}};
    for (const Binding& binding : table.bindings) {
        if (binding.events.size() == 1 && binding.actions.size() == 1 &&
            binding.events[0].kind == EventPattern::Kind::keyPress &&
            binding.events[0].detail != 0 &&
            (binding.actions[0] == call ||
             (call.arguments.empty() && binding.actions[0] == toggling))) {
            return captionOf(binding.events[0]);
        }
    }
    return {};
}

} // namespace glass::input
