#pragma once

#include "config/setting.hpp"
#include "input/bindings/translations.hpp"
#include "input/encoding/keyboard_state.hpp"
#include "input/encoding/paste.hpp"
#include "input/input_method_options.hpp"

#include <optional>
#include <string>
#include <vector>

namespace glass::config {

struct KeyboardSettings {
    enum class EightBitMeta { off, on, never, locale };
    enum class DeleteIsDel { no, yes, maybe };
    static constexpr int unknownKeyboard = 7;

    /// What the resources set directly; initialKeyboardState() adds the rest.
    input::KeyboardState state;
    /// An input::KeyboardType, or a higher number if the switches below decide the type.
    int keyboardType = unknownKeyboard;
    bool oldXtermFKeys = false;
    bool hpFunctionKeys = false;
    bool scoFunctionKeys = false;
    bool sunFunctionKeys = false;
    bool tcapFunctionKeys = false;
    bool sunKeyboard = false;
    bool backarrowKeyIsErase = false;
    EightBitMeta eightBitMeta = EightBitMeta::locale;
    DeleteIsDel deleteIsDel = DeleteIsDel::maybe;

    std::string baseTranslations;
    std::string translations;
    std::string omitTranslation;
    bool modernBindings = false;
    bool xwshButtons = false;

    input::PasteFilter paste;
    input::InputMethodOptions inputMethod;
};

Table tableOf(KeyboardSettings& settings);

/// The state at the start and after a reset, given the terminal's erase character if it has one.
input::KeyboardState initialKeyboardState(const KeyboardSettings& settings,
                                          std::optional<char> erase = std::nullopt);

/// The VT window's default bindings with the user's merged in.
input::TranslationTable vtTranslations(const KeyboardSettings& settings,
                                       std::vector<std::string>& problems);

} // namespace glass::config
