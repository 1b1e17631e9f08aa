#include "font/font_menu.hpp"

#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "font/font_list.hpp"
#include "font/graphics_font.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <fmt/format.h>
#include <iterator>
#include <map>
#include <utility>

namespace glass::font {
namespace {

constexpr const char* fallbackFace = "monospace";
constexpr const char* fallbackCoreFont = "fixed";
constexpr double fallbackPoints = 8;
constexpr double leastZoom = 0.25;
constexpr double greatestZoom = 8;

/// The cell areas of the usual core fonts, for a server that lacks them.
constexpr std::array<int, config::numberedFontCount> usualCellAreas{78, 2,   35,  60,
                                                                    91, 135, 200, 288};

bool isNumbered(FontSlot slot) {
    return slot < FontSlot::escape;
}

void replaceIfGiven(std::string& name, const std::string& list) {
    if (std::string other = parseCoreFontList(list).core; !other.empty()) {
        name = std::move(other);
    }
}

} // namespace

std::optional<FontSlot> parseFontSlot(std::string_view argument) {
    const std::string letter = base::toLower(argument.substr(0, 1));
    const std::size_t place = std::string_view("d1234567es").find(letter == "0" ? "d" : letter);
    return place == std::string_view::npos ? std::nullopt
                                           : std::optional(static_cast<FontSlot>(place));
}

FontMenu::FontMenu(const config::FontSettings& settings, bool utf8, FontLoader& loader,
                   GlyphCache& glyphs)
    : loader_(loader), glyphs_(glyphs), state_{settings} {
    state_.utf8 = utf8 && settings.utf8Fonts != config::Utf8Fonts::off;
    if (settings.faceName.empty()) {
        // People name a scalable font in the way that other terminals accept: "font: xft:Hack".
        for (const std::string& pattern : parseCoreFontList(settings.core.numbered[0]).patterns) {
            state_.settings.faceName += pattern + ",";
        }
    }
    state_.scalable = settings.renderFont != config::RenderFont::off &&
                      !parseFaceList(state_.settings.faceName).patterns.empty();
    applyOptions();

    const std::optional<FontSlot> initial = parseFontSlot(settings.initialFont);
    if (!initial) {
        base::warn("initialFont is \"" + settings.initialFont + "\", but must be d or 1 to 7");
    }
    const FontSlot first = initial.value_or(FontSlot::standard);
    ownFonts_ = layCoreFonts(state_, first, false);
    const auto start = [&] {
        return (first > FontSlot::standard && select(first)) || select(FontSlot::standard) ||
               (state_.scalable && setScalable(false));
    };
    if (start()) {
        return;
    }
    // A font under utf8Fonts that cannot be loaded leaves the user's own in place.
    if (keepsOwnFonts_ == false) {
        keepsOwnFonts_ = true;
        if (start()) {
            return;
        }
    }
    // The menu's default entry must also lead to a working font from now on.
    State rescue = state_;
    rescue.scalable = false;
    rescue.settings.core.numbered[0] = fallbackCoreFont;
    rescue.settings.utf8Core.numbered[0].clear();
    rescue.settings.faceName.clear();
    if (apply(rescue)) {
        return;
    }
    rescue.scalable = true;
    if (!apply(rescue)) {
        throw base::Failure("cannot load any font, not even \"fixed\" or \"monospace\"");
    }
}

bool FontMenu::select(FontSlot slot, std::span<const std::string> names) {
    State next = state_;
    next.slot = slot;
    next.zoomSteps = 0;
    if (!isNumbered(slot) && !names.empty()) {
        CoreFontRequest& request = slot == FontSlot::escape ? next.escape : next.selection;
        const auto name = [names](std::size_t index) {
            return std::string(index < names.size() ? base::trim(names[index]) : "");
        };
        request = {name(0), name(1), name(2), name(3), request.resource};
    }
    return (isNumbered(slot) || !coreRequest(next, slot).normal.empty()) && apply(next);
}

bool FontMenu::choose(std::string_view name) {
    const FontList list = parseCoreFontList(name);
    State next = state_;
    next.zoomSteps = 0;
    next.scalable = !list.patterns.empty();
    next.slot = next.scalable ? FontSlot::standard : FontSlot::selection;
    if (next.scalable) {
        next.settings.faceName = name;
    } else {
        next.selection = {.normal = list.core, .resource = next.selection.resource};
    }
    return apply(next);
}

std::string FontMenu::fontName() {
    if (!state_.scalable) {
        return coreRequest(state_, state_.slot).normal;
    }
    const FaceRequest request = faceRequest(state_, state_.slot);
    const std::string& pattern = request.patterns[0];
    const std::string_view family = base::splitOnce(pattern, ':').first;
    const bool sized = pattern.find("size=") != std::string::npos ||
                       std::atof(std::string(base::splitOnce(family, '-').second).c_str()) > 0;
    return sized ? "xft:" + pattern
                 : fmt::format("xft:{}:size={:.3g}", pattern, request.points * request.zoom);
}

bool FontMenu::step(int steps) {
    if (state_.scalable && state_.settings.faceSizeStep > 0) {
        return zoom(steps);
    }
    const std::optional<FontSlot> next = slotBySize(steps);
    return next && select(*next);
}

bool FontMenu::zoom(int steps) {
    State next = state_;
    next.zoomSteps += steps;
    // Small sizes can round to the same cell, so stepping continues until the change is visible.
    for (;; next.zoomSteps += steps < 0 ? -1 : 1) {
        const double factor = std::pow(1 + next.settings.faceSizeStep / 100.0, next.zoomSteps);
        std::unique_ptr<Typeface> typeface =
            factor >= leastZoom && factor <= greatestZoom ? load(next) : nullptr;
        if (!typeface) {
            return false;
        }
        if (typeface->metrics().cell != glyphs_.metrics().cell) {
            glyphs_.setTypeface(std::move(typeface));
            state_ = next;
            return true;
        }
    }
}

bool FontMenu::setScalable(bool scalable) {
    State next = state_;
    next.scalable = scalable;
    return apply(next);
}

bool FontMenu::setUtf8Fonts(bool utf8) {
    State next = state_;
    next.utf8 = utf8;
    return (utf8 || next.settings.utf8Fonts != config::Utf8Fonts::always) && apply(next);
}

bool FontMenu::setPacked(bool packed) {
    State next = state_;
    next.settings.forcePackedFont = packed;
    return apply(next);
}

bool FontMenu::loadCoreFonts(const config::CoreFontNames& names) {
    State next = state_;
    next.loaded = names;
    return apply(next);
}

void FontMenu::setAllowBold(bool allow) {
    state_.settings.allowBoldFonts = allow;
    applyOptions();
}

void FontMenu::setForceBoxes(bool force) {
    state_.settings.forceBoxChars = force;
    applyOptions();
}

void FontMenu::setScaleDoubled(bool scale) {
    state_.settings.fontDoublesize = scale;
    applyOptions();
}

bool FontMenu::setFromControl(std::string_view text) {
    const bool indexed = text.starts_with('#');
    const std::optional<FontSlot> slot = indexed ? takeIndex(text) : FontSlot::escape;
    const std::string name(base::trim(text));
    // A program can have the name reported back, so it must be harmless as input.
    if (!slot || std::ranges::any_of(name, [](unsigned char c) { return c < ' ' || c == 0x7f; })) {
        return false;
    }
    if (name.empty()) {
        return indexed && select(*slot);
    }
    State next = state_;
    if (state_.scalable) {
        next.settings.faceName = name;
        next.slot = indexed ? *slot : state_.slot;
    } else if (isNumbered(*slot)) {
        next.loaded.numbered[static_cast<int>(*slot)] = name;
        next.slot = *slot;
    } else {
        return select(*slot, {&name, 1});
    }
    return apply(next);
}

std::optional<std::string> FontMenu::describeForControl(std::string_view text) {
    const bool numbered = text.find_first_of("0123456789") != std::string_view::npos;
    const std::optional<FontSlot> slot = text.empty() ? state_.slot : takeIndex(text);
    if (!slot || !offers(*slot)) {
        return std::nullopt;
    }
    const std::string& face = state_.settings.faceName;
    const std::string name = !state_.scalable ? coreRequest(state_, *slot).normal
                             : face.empty()   ? fallbackFace
                                              : face;
    return numbered ? "#" + std::to_string(static_cast<int>(*slot)) + " " + name : name;
}

/// Reads "#n", "#+n" or "#-n", and leaves what follows the next space. A query may omit the "#".
std::optional<FontSlot> FontMenu::takeIndex(std::string_view& text) {
    auto [index, rest] = base::splitOnce(text.substr(text.starts_with('#') ? 1 : 0), ' ');
    text = rest;
    const int sign = index.starts_with('+') ? 1 : index.starts_with('-') ? -1 : 0;
    index.remove_prefix(sign == 0 ? 0 : 1);
    const std::optional<int> number = index.empty() ? std::abs(sign) : base::parseInteger(index);
    if (!number || *number < 0 || *number >= fontSlotCount) {
        return std::nullopt;
    }
    return sign == 0 ? static_cast<FontSlot>(*number) : slotBySize(sign * *number);
}

bool FontMenu::offers(FontSlot slot) const {
    return (state_.scalable && isNumbered(slot)) || !coreRequest(state_, slot).normal.empty();
}

/// As in xterm, the fonts under utf8Fonts take over only if the user's own are limited to 256
/// characters. The font at the start decides for the whole menu.
bool FontMenu::keepsOwnFonts() const {
    if (!keepsOwnFonts_) {
        keepsOwnFonts_ = loader_.servesUnicode(ownFonts_, state_.settings);
    }
    return *keepsOwnFonts_;
}

CoreFontRequest FontMenu::coreRequest(const State& state, FontSlot slot) const {
    const CoreFontRequest own = layCoreFonts(state, slot, false);
    const CoreFontRequest forUtf8 = layCoreFonts(state, slot, state.utf8);
    // The server is asked only if its answer matters.
    return forUtf8 == own || keepsOwnFonts() ? own : forUtf8;
}

/// Each set of names replaces those of the sets before it.
CoreFontRequest FontMenu::layCoreFonts(const State& state, FontSlot slot, bool withUtf8Fonts) {
    if (!isNumbered(slot)) {
        return slot == FontSlot::escape ? state.escape : state.selection;
    }
    const config::FontSettings& settings = state.settings;
    const int index = static_cast<int>(slot);
    config::CoreFontNames fromFaces{.wide = parseFaceList(settings.faceNameDoublesize).core};
    fromFaces.numbered[0] = parseFaceList(settings.faceName).core;

    CoreFontRequest request{.resource = index == 0 ? "font" : "font" + std::to_string(index)};
    const auto lay = [&](const config::CoreFontNames& names) {
        replaceIfGiven(request.normal, names.numbered[index]);
        if (index == 0) {
            replaceIfGiven(request.bold, names.bold);
            replaceIfGiven(request.italic, names.italic);
            replaceIfGiven(request.boldItalic, names.boldItalic);
            replaceIfGiven(request.wide, names.wide);
            replaceIfGiven(request.wideBold, names.wideBold);
        }
    };
    request.normal = index == 0 ? fallbackCoreFont : "";
    lay(settings.core);
    if (withUtf8Fonts) {
        lay(settings.utf8Core);
    }
    lay(fromFaces);
    lay(state.loaded);
    return request;
}

FaceRequest FontMenu::faceRequest(const State& state, FontSlot slot) {
    const config::FontSettings& settings = state.settings;
    FaceRequest request{parseFaceList(settings.faceName).patterns,
                        parseFaceList(settings.faceNameDoublesize).patterns,
                        settings.faceSizes[0] > 0 ? settings.faceSizes[0] : fallbackPoints};
    if (request.patterns.empty()) {
        request.patterns = {fallbackFace};
    }
    const int index = static_cast<int>(slot);
    if (index > 0 && isNumbered(slot) && settings.faceSizes[index] > 0) {
        request.points = settings.faceSizes[index];
        request.overridesPattern = true;
    } else if (index > 0) {
        const auto area = [&](FontSlot which) {
            const int known = loader_.cellArea(coreRequest(state, which).normal);
            return known > 0 ? known
                             : usualCellAreas[isNumbered(which) ? static_cast<int>(which) : 0];
        };
        request.zoom = std::max(
            leastZoom, std::sqrt(static_cast<double>(area(slot)) / area(FontSlot::standard)));
    }
    request.zoom *= std::pow(1 + settings.faceSizeStep / 100.0, state.zoomSteps);
    return request;
}

/// Returns a size that is good only for comparing slots, or 0 for a slot that has no font.
double FontMenu::sizeOf(FontSlot slot) {
    if (!offers(slot)) {
        return 0;
    }
    if (!state_.scalable) {
        return loader_.cellArea(coreRequest(state_, slot).normal);
    }
    const FaceRequest request = faceRequest(state_, slot);
    return request.points * request.zoom;
}

/// Returns the slot that is `steps` sizes larger or smaller, if there is one.
std::optional<FontSlot> FontMenu::slotBySize(int steps) {
    if (steps == 0) {
        return state_.slot;
    }
    const int sign = steps < 0 ? -1 : 1;
    const double current = sign * sizeOf(state_.slot);
    std::map<double, FontSlot> beyond;
    for (int index = 0; index < fontSlotCount; ++index) {
        const auto slot = static_cast<FontSlot>(index);
        if (const double size = sizeOf(slot); size > 0 && sign * size > current) {
            beyond.emplace(sign * size, slot);
        }
    }
    if (std::ssize(beyond) < std::abs(steps)) {
        return std::nullopt;
    }
    return std::next(beyond.begin(), std::abs(steps) - 1)->second;
}

std::unique_ptr<Typeface> FontMenu::load(const State& state) {
    const config::FontSettings& settings = state.settings;
    if (state.scalable) {
        return loader_.load(faceRequest(state, state.slot), settings);
    }
    std::unique_ptr<Typeface> typeface = loader_.load(coreRequest(state, state.slot), settings);
    // Like the bold font, the graphics font fits only the default size.
    if (state.slot != FontSlot::standard || settings.graphicsFont.empty()) {
        return typeface;
    }
    const CoreFontRequest graphics{.normal = settings.graphicsFont, .resource = "decGraphicsFont"};
    return withGraphicsFont(std::move(typeface), loader_.load(graphics, settings));
}

bool FontMenu::apply(State state) {
    std::unique_ptr<Typeface> typeface = load(state);
    if (!typeface) {
        return false;
    }
    glyphs_.setTypeface(std::move(typeface));
    state_ = std::move(state);
    return true;
}

void FontMenu::applyOptions() {
    const config::FontSettings& settings = state_.settings;
    glyphs_.setOptions({settings.allowBoldFonts, settings.forceBoxChars, settings.showMissingGlyphs,
                        settings.fontDoublesize && settings.cacheDoublesize > 0,
                        settings.ligatures});
}

} // namespace glass::font
