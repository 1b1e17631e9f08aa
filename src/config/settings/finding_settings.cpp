#include "config/settings/finding_settings.hpp"

#include "config/binding.hpp"

namespace glass::config {

Table tableOf(FindingSettings& settings) {
    using namespace widget;
    return {
        {vt100, "searchRegex", "SearchRegex", boolean(settings.searchRegex),
         "take a search's query as a regular expression at first"},
        {vt100, "matchColor", "MatchColor", colour(settings.matchColour),
         "the background of a search's matches, and of a link's target"},
        {vt100, "currentMatchColor", "CurrentMatchColor", colour(settings.currentMatchColour),
         "the background of the current match, and of the labels on links"},
        {vt100, "pointerLinks", "PointerLinks", boolean(settings.pointerLinks),
         "show the target of the link under the pointer, and open it on Ctrl+click"},
        {vt100, "detectUrls", "DetectUrls", boolean(settings.detectUrls),
         "take URLs in the text as links, besides those that programs mark"},
        {vt100, "linkSchemes", "LinkSchemes", string(settings.linkSchemes),
         "the schemes of the links that are detected and may be opened, with commas between"},
        {vt100, "linkCommand", "LinkCommand", string(settings.linkCommand),
         "the command that opens a link, which it is given as one more argument"},
    };
}

} // namespace glass::config
