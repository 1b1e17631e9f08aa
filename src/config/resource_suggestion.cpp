#include "config/resource_suggestion.hpp"

#include "base/colour.hpp"
#include "base/colour_names.hpp"
#include "base/strings.hpp"
#include "config/suggestion.hpp"

#include <cstddef>
#include <vector>

namespace glass::config {
namespace {

/// Pairs of names: one that people bring from rxvt or xwsh, or guess, and then xterm's name for it.
constexpr std::string_view foreignResourceNames =
    "pointerColorForeground=pointerColor pointerColor2=pointerColorBackground "
    "cursorColor2=cursorTextColor scrollBar_right=rightScrollBar urgentOnBell=bellIsUrgent "
    "scrollTtyKeypress=scrollKey lineSpace=scaleHeight fontName=faceName fontFamily=faceName "
    "fontSize=faceSize scrollback=saveLines scrollbackLines=saveLines opacity=backgroundOpacity "
    "alpha=backgroundOpacity transparency=backgroundOpacity padding=internalBorder "
    "foregroundColor=foreground backgroundColor=background textColor=foreground "
    "externalBorder=borderWidth cutchars=charClass";

} // namespace

std::string_view intendedResource(std::string_view name, std::span<const std::string_view> known) {
    for (const std::string_view pair : base::split(foreignResourceNames, ' ')) {
        const auto [foreign, ours] = base::splitOnce(pair, '=');
        if (base::equalsIgnoringCase(name, foreign)) {
            return ours;
        }
    }
    // "color256" and "font8" are out of range, and not typos for another number.
    const auto stemOf = [](std::string_view word) {
        return word.substr(0, word.find_last_not_of("0123456789") + 1);
    };
    const std::string_view near = closestWord(name, known);
    return stemOf(near) == stemOf(name) ? std::string_view() : near;
}

bool isSurelyASlipFor(std::string_view name, std::string_view resource) {
    constexpr std::size_t shortestSure = 9;
    std::string american(name);
    if (const std::size_t at = american.find("olour"); at != std::string::npos) {
        american.erase(at + 3, 1);
    }
    return american == resource ||
           (resource.size() >= shortestSure && !name.starts_with(resource) &&
            editDistance(name, resource) == 1);
}

std::string intendedColour(std::string_view text) {
    std::string_view bare = text.substr(0, text.find_first_of(";,"));
    if (bare.starts_with("0x") || bare.starts_with('#')) {
        bare.remove_prefix(bare.starts_with('#') ? 1 : 2);
    }
    if (std::string hex = "#" + std::string(bare);
        bare.size() == 6 && base::parseNumericColour(hex)) {
        return hex;
    }
    const std::vector<std::string> names = base::StandardColourNames::names();
    const std::vector<std::string_view> views(names.begin(), names.end());
    return std::string(closestWord(text, views));
}

} // namespace glass::config
