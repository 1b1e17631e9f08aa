#include "config/settings/keyboard_settings.hpp"

#include "config/binding.hpp"
#include "input/bindings/default_bindings.hpp"

#include <cstddef>
#include <utility>

namespace glass::config {

Table tableOf(KeyboardSettings& settings) {
    using namespace widget;
    using Group = input::KeyGroup;
    input::KeyboardState& state = settings.state;
    input::InputMethodOptions& method = settings.inputMethod;
    const auto modify = [&state](Group group, int lowest, int highest) {
        return integer(state.modify[static_cast<std::size_t>(group)], lowest, highest);
    };
    const auto format = [&state](Group group) {
        return integer(state.format[static_cast<std::size_t>(group)], 0, 1);
    };
    return {
        {application, "keyboardType", "KeyboardType",
         keyword(settings.keyboardType, "default legacy hp sco sun tcap vt220 unknown"),
         "whose function keys to send", "-kt <type>"},
        {application, "hpFunctionKeys", "HpFunctionKeys", boolean(settings.hpFunctionKeys),
         "send HP's function keys", "-/+hf"},
        {application, "scoFunctionKeys", "ScoFunctionKeys", boolean(settings.scoFunctionKeys),
         "send the SCO console's function keys"},
        {application, "sunFunctionKeys", "SunFunctionKeys", boolean(settings.sunFunctionKeys),
         "send Sun's function keys", "-/+sf"},
        {application, "tcapFunctionKeys", "TcapFunctionKeys", boolean(settings.tcapFunctionKeys),
         "send the function keys of the terminfo entry"},
        {application, "sunKeyboard", "SunKeyboard", boolean(settings.sunKeyboard),
         "make the PC keyboard act as a VT220's", "-/+sp"},
        {vt100, "oldXtermFKeys", "OldXtermFKeys", boolean(settings.oldXtermFKeys),
         "send X11R5's function keys"},
        {vt100, "ctrlFKeys", "CtrlFKeys", integer(state.controlFunctionKeys, 0, 48),
         "what Control adds to a function key's number on the VT220 keyboard"},
        {vt100, "appcursorDefault", "AppcursorDefault", boolean(state.applicationCursor),
         "start with the cursor keys in application mode"},
        {vt100, "appkeypadDefault", "AppkeypadDefault", boolean(state.applicationKeypad),
         "start with the keypad in application mode"},
        {vt100, "numLock", "NumLock", boolean(state.numLock),
         "let NumLock override the keypad's application mode"},

        {vt100, "backarrowKey", "BackarrowKey", boolean(state.backarrowSendsBackspace),
         "make the Backspace key send BS rather than DEL"},
        {application, "backarrowKeyIsErase", "BackarrowKeyIsErase",
         boolean(settings.backarrowKeyIsErase),
         "make the Backspace key send the terminal's erase character"},
        {vt100, "deleteIsDEL", "DeleteIsDEL", keyword(settings.deleteIsDel, "false true maybe"),
         "whether the Delete key sends DEL rather than an escape sequence"},

        {vt100, "eightBitInput", "EightBitInput", boolean(state.eightBitInput),
         "let Meta set a character's eighth bit rather than send ESC first"},
        {vt100, "eightBitMeta", "EightBitMeta",
         keyword(settings.eightBitMeta, "false true never locale"),
         "whether Meta changes a character under eightBitInput"},
        {vt100, "metaSendsEscape", "MetaSendsEscape", boolean(state.metaSendsEscape),
         "send ESC before a character typed with Meta"},
        {vt100, "altSendsEscape", "AltSendsEscape", boolean(state.altSendsEscape),
         "send ESC before a character typed with Alt, under altIsNotMeta"},
        {vt100, "altIsNotMeta", "AltIsNotMeta", boolean(state.altIsNotMeta),
         "give Alt rules of its own, apart from Meta's"},
        {vt100, "alwaysUseMods", "AlwaysUseMods", boolean(state.alwaysUseMods),
         "report Alt and Meta with function keys even if bindings use them"},

        {vt100, "modifyKeyboard", "ModifyKeyboard", modify(Group::keyboard, 0, 15),
         "which keys of the legacy and VT220 keyboards report modifiers"},
        {vt100, "modifyCursorKeys", "ModifyCursorKeys", modify(Group::cursor, -1, 4),
         "how cursor keys report modifiers"},
        {vt100, "modifyFunctionKeys", "ModifyFunctionKeys", modify(Group::function, -1, 4),
         "how function keys report modifiers"},
        {vt100, "modifyKeypadKeys", "ModifyKeypadKeys", modify(Group::keypad, -1, 4),
         "4 to send keypad keys by their codes"},
        {vt100, "modifyOtherKeys", "ModifyOtherKeys", modify(Group::other, -1, 3),
         "which ordinary keys are sent by their codes, with modifiers"},
        {vt100, "modifyModifierKeys", "ModifyModifierKeys", modify(Group::modifier, -1, 4),
         "4 to send modifier keys by their codes"},
        {vt100, "modifySpecialKeys", "ModifySpecialKeys", modify(Group::special, -1, 4),
         "4 to send Escape, Tab and other special keys by their codes"},
        {vt100, "formatCursorKeys", "FormatCursorKeys", format(Group::cursor),
         "1 to send cursor keys' codes as CSI u"},
        {vt100, "formatFunctionKeys", "FormatFunctionKeys", format(Group::function),
         "1 to send function keys' codes as CSI u"},
        {vt100, "formatKeypadKeys", "FormatKeypadKeys", format(Group::keypad),
         "1 to send keypad keys' codes as CSI u"},
        {vt100, "formatOtherKeys", "FormatOtherKeys", format(Group::other),
         "1 to send ordinary keys' codes as CSI u"},
        {vt100, "formatModifierKeys", "FormatModifierKeys", format(Group::modifier),
         "1 to send modifier keys' codes as CSI u"},
        {vt100, "formatSpecialKeys", "FormatSpecialKeys", format(Group::special),
         "1 to send special keys' codes as CSI u"},

        {vt100, "translations", "Translations", verbatim(settings.translations),
         "the bindings of keys and buttons to actions"},
        {vt100, "baseTranslations", "BaseTranslations", verbatim(settings.baseTranslations),
         "bindings that lie between the default ones and translations"},
        {application, "omitTranslation", "OmitTranslation", string(settings.omitTranslation),
         "the groups of default bindings to leave out"},
        {vt100, "modernBindings", "ModernBindings", boolean(settings.modernBindings),
         "bind Ctrl+Shift+C, Ctrl+Shift+V, Ctrl+plus and their like"},

        {vt100, "allowPasteControls", "AllowPasteControls", boolean(settings.paste.allowControls),
         "paste control characters as they are"},
        {vt100, "disallowedPasteControls", "DisallowedPasteControls",
         custom<input::parseControlSet, input::formatControlSet>(
             settings.paste.disallowed, "a list of C0, DEL, NL, STTY and names from NUL to US"),
         "the control characters that are pasted as spaces"},

        {vt100, "openIm", "OpenIm", boolean(method.open), "use an input method"},
        {vt100, "inputMethod", "InputMethod", string(method.names),
         "the input methods to try before the one in XMODIFIERS"},
        {vt100, "preeditType", "PreeditType", string(method.preeditTypes),
         "where unfinished text may be shown: OverTheSpot, Root or both"},
        {vt100, "retryInputMethod", "RetryInputMethod", integer(method.retries),
         "how many more times to try an input method that does not answer"},
        {vt100, "ximFont", "XimFont", string(method.font),
         "the font set for the input method's unfinished text", "-fx <font>"},
    };
}

input::KeyboardState initialKeyboardState(const KeyboardSettings& settings,
                                          std::optional<char> erase) {
    using Type = input::KeyboardType;
    input::KeyboardState state = settings.state;
    const std::pair<bool, Type> switches[] = {
        {settings.oldXtermFKeys, Type::legacy},  {settings.hpFunctionKeys, Type::hp},
        {settings.scoFunctionKeys, Type::sco},   {settings.sunFunctionKeys, Type::sun},
        {settings.tcapFunctionKeys, Type::tcap}, {settings.sunKeyboard, Type::vt220}};
    for (const auto& [chosen, type] : switches) {
        state.type = chosen ? type : state.type;
    }
    if (settings.keyboardType != KeyboardSettings::unknownKeyboard) {
        state.type = static_cast<Type>(settings.keyboardType);
    }
    if (settings.backarrowKeyIsErase && erase) {
        state.backarrowSendsBackspace = *erase != '\x7f';
    }
    state.eightBitMetaAllowed = settings.eightBitMeta != KeyboardSettings::EightBitMeta::never;
    state.eightBitMeta =
        state.eightBitMetaAllowed && settings.eightBitMeta != KeyboardSettings::EightBitMeta::off;
    state.deleteIsDel = settings.deleteIsDel == KeyboardSettings::DeleteIsDel::yes;
    state.legacyDeleteIsDel = settings.deleteIsDel != KeyboardSettings::DeleteIsDel::no;
    return state;
}

input::TranslationTable vtTranslations(const KeyboardSettings& settings,
                                       std::vector<std::string>& problems) {
    input::TranslationTable table =
        input::defaultTranslations(settings.omitTranslation, settings.modernBindings, problems);
    if (settings.xwshButtons) {
        table.merge(input::xwshButtonTranslations(problems));
    }
    table.mergeText(settings.baseTranslations, problems);
    table.mergeText(settings.translations, problems);
    return table;
}

} // namespace glass::config
