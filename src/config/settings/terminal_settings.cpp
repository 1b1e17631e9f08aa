#include "config/settings/terminal_settings.hpp"

#include "base/strings.hpp"
#include "config/binding.hpp"
#include "config/values/model_number.hpp"
#include "vt/cursor_style.hpp"
#include "vt/parts/titles.hpp"
#include "vt/permissions.hpp"

#include <optional>
#include <string_view>
#include <utility>

namespace glass::config {
namespace {

std::optional<int> parseTerminalId(std::string_view text) {
    const int model = parseModelNumber(text).value_or(0);
    return model == 52 || (model >= 100 && model <= 525) ? std::optional(model) : std::nullopt;
}

using CharacterSetPointer = const text::CharacterSet*;

std::optional<CharacterSetPointer> parseDialect(std::string_view designator) {
    const text::CharacterSet* set = text::findCharacterSet(designator, false);
    return set != nullptr ? std::optional(set) : std::nullopt;
}

std::string printDialect(const CharacterSetPointer& set) {
    return std::string(set->designator());
}

/// The names of a permission's operations, as features() takes them.
template <const auto& Names>
std::string_view operationWords() {
    static const std::string words = [] {
        std::string list;
        for (const vt::OperationName& operation : Names) {
            list.append(list.empty() ? "" : " ").append(operation.name);
            list += operation.number != 0 ? "|" + std::to_string(operation.number) : "";
        }
        return list;
    }();
    return words;
}

} // namespace

Table tableOf(TerminalSettings& settings) {
    using namespace widget;
    vt::Options& options = settings.options;
    vt::Permissions& allowed = options.permissions;
    constexpr std::string_view extraScroll = "false true trim";
    // clang-format off
    return {
        {vt100, "decTerminalID", "DecTerminalID",
         custom<parseTerminalId, printModelNumber>(options.terminalId, "vt52, or vt100 to vt525"),
         "the DEC terminal to be", "-ti <model>"},
        {vt100, "answerbackString", "AnswerbackString", verbatim(options.answerback),
         "the reply to ENQ"},
        {vt100, "autoWrap", "AutoWrap", boolean(options.modes.autoWrap),
         "wrap text at the right margin", "-/+aw"},
        {vt100, "reverseWrap", "ReverseWrap", boolean(options.modes.reverseWrap),
         "let the cursor back up into a row that wrapped", "-/+rw"},
        {vt100, "c132", "C132", boolean(options.modes.allowColumnSwitch),
         "let programs switch between 80 and 132 columns", "-/+132"},
        {vt100, "curses", "Curses", boolean(options.modes.moreFix),
         "let a tab carry out a pending wrap", "-/+cu"},
        {vt100, "jumpScroll", "JumpScroll", boolean(settings.jumpScroll),
         "scroll many rows in one frame", "-/+j"},
        {vt100, "titeInhibit", "TiteInhibit", boolean(settings.titeInhibit),
         "keep programs off the alternate screen"},
        {vt100, "tiXtraScroll", "TiXtraScroll", keyword(options.scrollOnInhibitedSwitch, extraScroll),
         "under titeInhibit, move the screen to the history when a program wants the other"},
        {vt100, "cdXtraScroll", "CdXtraScroll", keyword(options.scrollOnClear, extraScroll),
         "move the screen to the history before it is cleared"},
        {vt100, "saveLines", "SaveLines", integer(options.historyLimit),
         "the rows of history to keep", "-sl <rows>"},
        {vt100, "eraseSavedLines", "EraseSavedLines", boolean(options.eraseSavedLines),
         "let programs erase the history"},
        {vt100, "reflow", "Reflow", boolean(options.resize.reflow),
         "wrap long lines anew when the width changes", "-/+reflow"},
        {vt100, "resizeGravity", "ResizeGravity", keyword(options.resize.keepBottom, "NorthWest|NorthWestGravity SouthWest|SouthWestGravity"),
         "whether the top or the bottom row stays put when the height changes"},
        {vt100, "marginBell", "MarginBell", boolean(options.modes.marginBell),
         "ring when typing nears the right margin", "-/+mb"},
        {vt100, "nMarginBell", "Column", integer(settings.marginBellColumns),
         "how many columns before the margin that bell rings", "-nb <columns>"},
        {vt100, "bellOnReset", "BellOnReset", boolean(options.bellOnReset), "ring on a full reset"},
        {vt100, "hpLowerleftBugCompat", "HpLowerleftBugCompat", boolean(options.hpLowerLeft),
         "let ESC F move the cursor to the lower left corner"},
        {vt100, "indicatorFormat", "IndicatorFormat", verbatim(settings.indicatorFormat),
         "the indicator status line: %{version%}, %{position%}, %{unixtime%} and strftime's fields"},

        {vt100, "cursorBar", "CursorBar", boolean(settings.cursorBar),
         "make the cursor a bar", "-/+barc"},
        {vt100, "cursorUnderLine", "CursorUnderLine", boolean(settings.cursorUnderLine),
         "make the cursor an underline", "-/+uc"},
        {vt100, "cursorBlink", "CursorBlink", keyword(options.cursor.userBlink, "false true always never"),
         "whether the cursor blinks", "-/+bc"},
        {vt100, "cursorBlinkXOR", "CursorBlinkXOR", boolean(options.cursor.blinkInverts),
         "let a program's wish for blinking invert cursorBlink"},
        {vt100, "cursorOnTime", "CursorOnTime", integer(settings.cursorOnTime),
         "the milliseconds for which what blinks is shown", "-bcn <milliseconds>"},
        {vt100, "cursorOffTime", "CursorOffTime", integer(settings.cursorOffTime),
         "the milliseconds for which it is hidden", "-bcf <milliseconds>"},

        {vt100, "alternateScroll", "ScrollCond", boolean(options.mouse.alternateScroll),
         "let the wheel send cursor keys on the alternate screen"},
        {vt100, "shiftEscape", "ShiftEscape", keyword(options.mouse.shiftEscape, "false true always never"),
         "whether a program that tracks the mouse gets shifted clicks too"},
        {vt100, "pointerMode", "PointerMode", integer(options.mouse.pointerMode, 0, 3),
         "when typing hides the pointer: 0 never, 1 unless it is tracked, 2 always"},

        {vt100, "cjkWidth", "CjkWidth", boolean(options.text.ambiguousIsWide),
         "give characters of ambiguous width two columns", "-/+cjk_width"},
        {vt100, "privateWidth", "PrivateWidth", boolean(options.text.privateIsNarrow),
         "keep private-use characters to one column under cjkWidth"},
        {vt100, "emojiWidth", "EmojiWidth", boolean(options.text.emojiSelectors),
         "let a variation selector make an emoji wide or narrow", "-/+emoji_width"},
        {vt100, "mkWidth", "MkWidth", boolean(settings.mkWidth),
         "take widths from the built-in table, and never from the C library", "-/+mk_width"},
        {vt100, "mkSampleSize", "MkSampleSize", integer(options.text.systemWidths.sampleSize),
         "without mkWidth, the characters for which the two are compared"},
        {vt100, "mkSamplePass", "MkSamplePass", integer(options.text.systemWidths.mostDifferences),
         "the differences past which the C library's widths are not used"},
        {vt100, "combiningChars", "CombiningChars", integer(options.text.combiningMarks, 0, 31),
         "the combining marks that one cell keeps"},
        {vt100, "graphemeClusters", "GraphemeClusters", boolean(options.modes.graphemeClusters),
         "start with an emoji sequence or flag taking two columns, as in mode 2027"},
        {vt100, "precompose", "Precompose", boolean(options.text.precompose),
         "join a letter and its accent into one character where Unicode has one"},
        {vt100, "vt100Graphics", "VT100Graphics", boolean(options.text.characterSetsInUtf8),
         "obey DEC's character sets in UTF-8 too"},
        {vt100, "utf8Weblike", "Utf8Weblike", boolean(options.parser.weblikeUtf8),
         "mark ill-formed UTF-8 as web browsers do, and not once for each character"},
        {vt100, "keyboardDialect", "KeyboardDialect",
         custom<parseDialect, printDialect>(settings.keyboardDialect, "a character set's designator"),
         "the national set that keys are sent in while a program has mode 42 set"},
        {vt100, "preferLatin1", "PreferLatin1", boolean(options.text.preferLatin1),
         "start with Latin-1 as the supplemental set, and not DEC's"},
        {vt100, "directColor", "DirectColor", boolean(options.text.directColours),
         "show direct colours exactly, and not as the nearest in the palette"},
        {vt100, "eightBitControl", "EightBitControl", boolean(settings.eightBitControl),
         "send 8-bit controls"},
        {vt100, "eightBitOutput", "EightBitOutput", boolean(options.parser.eightBit),
         "outside UTF-8, keep the eighth bit of output"},
        {vt100, "allowC1Printable", "AllowC1Printable", boolean(options.parser.c1Printable),
         "show the codes 128 to 159 as characters", "-/+k8"},
        {vt100, "brokenLinuxOSC", "BrokenLinuxOSC", boolean(options.parser.linuxPalette),
         "skip the Linux console's unterminated palette sequences"},
        {vt100, "brokenStringTerm", "BrokenStringTerm", boolean(options.parser.controlsEndStrings),
         "let a control such as CR abandon a control string"},
        {vt100, "utf8Title", "Utf8Title",
         keyword(settings.utf8Title, "false true always default"),
         "whether titles are in UTF-8 when they are reported, and when the terminal is not"},
        {vt100, "titleModes", "TitleModes", integer(options.titleModes, 0, 15),
         "the sum of 1 and 2 to set and report titles in hexadecimal, 4 and 8 in UTF-8"},
        {vt100, "checksumExtension", "ChecksumExtension", integer(options.checksumExtension, -1),
         "how DECRQCRA's checksums differ from DEC's, as the bits of XTCHECKSUM"},

        {vt100, "maxStringParse", "MaxStringParse", integer(options.longestString),
         "the bytes in a control string past which it is dropped"},
        {vt100, "limitResponse", "LimitResponse", integer(options.longestReply, 256),
         "the most bytes of text in a report of titles, capabilities or resources"},
        {vt100, "limitResize", "LimitResize", integer(options.resizeLimit, 0, 100),
         "how many times the display's size programs may make the window"},
        {vt100, "dynamicColors", "DynamicColors", boolean(options.dynamicColours),
         "obey OSC 10 to 19", "+/-dc"},
        {vt100, "allowColorOps", "AllowColorOps", boolean(allowed.colour.allowAll),
         "allow all operations on colours"},
        {vt100, "disallowedColorOps", "DisallowedColorOps",
         features(allowed.colour.disallowed, operationWords<vt::colourOpNames>()),
         "the ones that are refused without allowColorOps"},
        {vt100, "allowFontOps", "AllowFontOps", boolean(allowed.font.allowAll),
         "allow all operations on fonts"},
        {vt100, "disallowedFontOps", "DisallowedFontOps",
         features(allowed.font.disallowed, operationWords<vt::fontOpNames>()),
         "the ones that are refused without allowFontOps"},
        {vt100, "allowMouseOps", "AllowMouseOps", boolean(allowed.mouse.allowAll),
         "allow all kinds of mouse report"},
        {vt100, "disallowedMouseOps", "DisallowedMouseOps",
         features(allowed.mouse.disallowed, operationWords<vt::mouseOpNames>()),
         "the ones that are refused without allowMouseOps"},
        {vt100, "allowTcapOps", "AllowTcapOps", boolean(allowed.tcap.allowAll),
         "allow all operations on terminfo capabilities"},
        {vt100, "disallowedTcapOps", "DisallowedTcapOps",
         features(allowed.tcap.disallowed, operationWords<vt::tcapOpNames>()),
         "the ones that are refused without allowTcapOps"},
        {vt100, "allowTitleOps", "AllowTitleOps", boolean(allowed.title.allowAll),
         "let programs set the title and icon name"},
        {vt100, "unnamedSelections", "UnnamedSelections", string(options.unnamedSelections),
         "the selections that OSC 52 means when it names none, as letters of cpqs01234567"},
        {vt100, "allowWindowOps", "AllowWindowOps", boolean(allowed.window.allowAll),
         "allow all operations on the window, its titles and the selections"},
        {vt100, "disallowedWindowOps", "DisallowedWindowOps",
         features(allowed.window.disallowed, operationWords<vt::windowOpNames>()),
         "the ones that are refused without allowWindowOps"},
    };
    // clang-format on
}

vt::Options terminalOptions(const TerminalSettings& settings, const vt::ColourScheme& colours,
                            input::KeyboardState keyboard) {
    vt::Options options = settings.options;
    options.colours = colours;
    options.keyboard = std::move(keyboard);
    options.keyboard.eightBitControls = settings.eightBitControl;
    if (settings.utf8Title == Utf8Title::on || settings.utf8Title == Utf8Title::always) {
        options.titleModes |= vt::Titles::setUtf8 | vt::Titles::queryUtf8;
    }
    options.text.systemWidths.wanted = !settings.mkWidth;
    options.modes.smoothScroll = !settings.jumpScroll;
    options.modes.allowAlternateScreen = !settings.titeInhibit;
    options.cursor.shape = settings.cursorUnderLine ? vt::CursorShape::underline
                           : settings.cursorBar     ? vt::CursorShape::bar
                                                    : vt::CursorShape::block;
    return options;
}

} // namespace glass::config
