#include "config/settings/selection_settings.hpp"

#include "config/binding.hpp"

namespace glass::config {

Table tableOf(SelectionSettings& settings) {
    using namespace widget;
    // clang-format off
    return {
        {vt100, "charClass", "CharClass", string(settings.charClass),
         "which characters make words together, as in 33:48,45-47:48", "-cc <ranges>"},
        {application, "reportCClass", "ReportCClass", boolean(settings.reportCharClass),
         "print the character classes", "-report-charclass=true"},
        {vt100, "multiClickTime", "MultiClickTime", integer(settings.multiClickTime),
         "the most milliseconds between the clicks of a double click", "-mc <milliseconds>"},
        {vt100, "on2Clicks", "On2Clicks", verbatim(settings.on2Clicks),
         "what two clicks select: word, line, group, page, all, regex and a pattern, or none"},
        {vt100, "on3Clicks", "On3Clicks", verbatim(settings.on3Clicks), "what three clicks select"},
        {vt100, "on4Clicks", "On4Clicks", verbatim(settings.on4Clicks), "what four clicks select"},
        {vt100, "on5Clicks", "On5Clicks", verbatim(settings.on5Clicks), "what five clicks select"},
        {vt100, "cutNewline", "CutNewline", boolean(settings.cutNewline),
         "select a line together with its newline", "+/-cn"},
        {vt100, "cutToBeginningOfLine", "CutToBeginningOfLine", boolean(settings.cutToBeginningOfLine),
         "select a line from its start, and not from the word under the pointer", "+/-cb"},
        {vt100, "trimSelection", "TrimSelection", boolean(settings.trimSelection),
         "leave out the spaces at the ends of selected lines"},
        {vt100, "selectToClipboard", "SelectToClipboard", boolean(settings.selectToClipboard),
         "let SELECT mean CLIPBOARD, and not PRIMARY"},
        {vt100, "keepSelection", "KeepSelection", boolean(settings.keepSelection),
         "go on offering selected text after output has replaced it"},
        {vt100, "keepClipboard", "KeepClipboard", boolean(settings.keepClipboard),
         "keep what was copied to CLIPBOARD, and paste it when no program offers anything there"},
        {application, "selectionTimeout", "SelectionTimeout", integer(settings.selectionTimeout, 1),
         "the milliseconds to wait for the program that holds a selection", "-selectionTimeout <milliseconds>"},
        {vt100, "i18nSelections", "I18nSelections", boolean(settings.i18nSelections),
         "ask other programs for TEXT and COMPOUND_TEXT too"},
        {vt100, "brokenSelections", "BrokenSelections", boolean(settings.brokenSelections),
         "outside UTF-8 mode, take a pasted STRING to be in the locale's encoding"},
        {vt100, "eightBitSelectTypes", "EightBitSelectTypes", string(settings.eightBitSelectTypes),
         "the targets to ask for outside UTF-8 mode, as in I18N,STRING"},
        {vt100, "utf8SelectTypes", "Utf8SelectTypes", string(settings.utf8SelectTypes),
         "the targets to ask for in UTF-8 mode, as in UTF8_STRING,I18N,STRING"},
        {vt100, "defaultString", "DefaultString", verbatim(settings.defaultString),
         "what stands in for a copied or pasted character that Latin-1 lacks"},
    };
    // clang-format on
}

} // namespace glass::config
