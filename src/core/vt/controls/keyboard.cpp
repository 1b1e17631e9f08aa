#include "vt/controls/keyboard.hpp"

#include "base/strings.hpp"
#include "base/transfer_encoding.hpp"
#include "grid/buffer.hpp"
#include "input/encoding/key_capabilities.hpp"
#include "vt/dispatch/control.hpp"
#include "vt/dispatch/control_table.hpp"
#include "vt/host.hpp"
#include "vt/options.hpp"
#include "vt/parser/sequence.hpp"
#include "vt/parts/registers.hpp"
#include "vt/permissions.hpp"
#include "vt/replies.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace glass::vt {
namespace {

using KeyLevels = std::array<int, input::keyGroupCount> input::KeyboardState::*;

constexpr std::size_t longestUserKey = 4096;
constexpr int highestUserKey = 255;
constexpr int allKittyFlags = 31;
constexpr std::size_t deepestKittyStack = 16;

void selectKeypad(const Sequence& sequence, input::KeyboardState& keyboard) {
    keyboard.applicationKeypad = sequence.final() == '=';
}

template <KeyLevels Levels>
void setKeyLevel(const Sequence& sequence, input::KeyboardState& keyboard, const Options& options) {
    const auto& initial = options.keyboard.*Levels;
    const int group = sequence.get(0);
    const bool hasMask = sequence.isSubParameter(1);
    if (sequence.count == 0) {
        keyboard.*Levels = initial;
    } else if (isKeyGroup(group)) {
        (keyboard.*Levels)[group] = sequence.get(hasMask ? 2 : 1, initial[group]);
    }
    if (Levels == &input::KeyboardState::modify &&
        (sequence.count == 0 || group == static_cast<int>(input::KeyGroup::other))) {
        keyboard.otherKeysIgnoredModifiers = hasMask ? sequence.get(1) : 0;
    }
}

template <KeyLevels Levels, char Final>
void reportKeyLevel(const Sequence& sequence, const input::KeyboardState& keyboard,
                    Replies& replies) {
    if (const int group = sequence.get(0); isKeyGroup(group)) {
        replies.csi(">{};{}{}", group, (keyboard.*Levels)[group], Final);
    }
}

void disableKeyModifiers(const Sequence& sequence, input::KeyboardState& keyboard) {
    const int group = sequence.get(0, static_cast<int>(input::KeyGroup::function));
    if (isKeyGroup(group)) {
        keyboard.modify[group] = -1;
    }
}

void defineUserKeys(const Sequence& sequence, input::KeyboardState& keyboard, KeyRules& rules) {
    if (rules.userKeysLocked) {
        return;
    }
    if (sequence.get(0) == 0) {
        keyboard.userKeys.clear();
    }
    for (const std::string_view definition : base::split(sequence.payload, ';')) {
        const auto [number, spelled] = base::splitOnce(definition, '/');
        const int key = base::parseInteger(number).value_or(0);
        const std::optional<std::string> text = base::decodeHex(spelled);
        if (key <= 0 || key > highestUserKey || !text || text->size() > longestUserKey) {
            break;
        }
        if (text->empty()) {
            keyboard.userKeys.erase(key);
        } else {
            keyboard.userKeys[key] = *text;
        }
    }
    rules.userKeysLocked = sequence.get(1, 1) == 0;
}

void loadLeds(const Sequence& sequence, AlertPort& alerts) {
    for (int i = 0; i < std::max(sequence.count, 1); ++i) {
        const int code = sequence.get(i);
        for (int led = 1; led <= 3; ++led) {
            if (code == 0 || code == led || code == 20 + led) {
                alerts.setLed(led, code == led);
            }
        }
    }
}

void selectTerminfoEntry(const Sequence& sequence, input::KeyboardState& keyboard,
                         const Permissions& permissions) {
    // The name is reported back by XTGETTCAP, so it must be one that the database has.
    const std::optional<std::string> name = base::decodeHex(sequence.payload);
    if (name && permissions.allows(TcapOp::setTcap) && input::terminfoEntryExists(*name)) {
        keyboard.terminfoName = *name;
    }
}

void changeKittyFlags(const Sequence& sequence, input::KeyboardState& keyboard, KeyRules& rules,
                      const grid::Buffer& buffer) {
    std::vector<int>& stack = rules.kittyFlags[buffer.onAlternate() ? 1 : 0];
    const int flags = sequence.get(0) & allKittyFlags;
    if (sequence.id == sequenceId(">u")) {
        stack.push_back(flags);
        if (stack.size() > deepestKittyStack) {
            stack.erase(stack.begin());
        }
    } else if (sequence.id == sequenceId("<u")) {
        stack.resize(std::max<std::ptrdiff_t>(std::ssize(stack) - sequence.positive(0), 0));
        stack.resize(std::max<std::size_t>(stack.size(), 1));
    } else if (const int how = sequence.positive(1); how <= 3) {
        stack.back() = how == 1 ? flags : how == 2 ? stack.back() | flags : stack.back() & ~flags;
    }
    keyboard.kittyFlags = stack.back();
}

void reportKittyFlags(const input::KeyboardState& keyboard, Replies& replies) {
    replies.csi("?{}u", keyboard.kittyFlags);
}

constexpr KeyLevels modifyLevels = &input::KeyboardState::modify;
constexpr KeyLevels formatLevels = &input::KeyboardState::format;

constexpr Control keyboardTable[] = {
    {esc("="), "DECKPAM", "Application keypad", run<selectKeypad>},
    {esc(">"), "DECKPNM", "Numeric keypad", run<selectKeypad>},
    {csi(">m"), "XTMODKEYS", "Set a modify*Keys level", run<setKeyLevel<modifyLevels>>, 1, true},
    {csi("?m"), "XTQMODKEYS", "Report one", run<reportKeyLevel<modifyLevels, 'm'>>},
    {csi(">n"), "", "Set one to -1", run<disableKeyModifiers>},
    {csi(">f"), "XTFMTKEYS", "Set a format*Keys level", run<setKeyLevel<formatLevels>>},
    {csi("?g"), "XTQFMTKEYS", "Report one", run<reportKeyLevel<formatLevels, 'f'>>},
    {csi(">u"), "", "Push flags of kitty's keyboard protocol", run<changeKittyFlags>},
    {csi("<u"), "", "Pop them", run<changeKittyFlags>},
    {csi("=u"), "", "Set, add or remove them", run<changeKittyFlags>},
    {csi("?u"), "", "Report them", run<reportKittyFlags>},
    {dcs("|"), "DECUDK", "Define the shifted function keys", run<defineUserKeys>, 2},
    {csi("q"), "DECLL", "Light the keyboard's LEDs", runSlow<loadLeds>},
    {dcs("+p"), "XTSETTCAP", "Choose the terminfo entry for keys", runSlow<selectTerminfoEntry>},
};

} // namespace

std::span<const Control> keyboardControls() {
    return keyboardTable;
}

} // namespace glass::vt
