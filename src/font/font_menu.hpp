#pragma once

#include "config/settings/font_settings.hpp"
#include "font/font_loader.hpp"
#include "font/glyph_cache.hpp"
#include "font/typeface.hpp"

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace glass::font {

/// Numbered as OSC 50 numbers them.
enum class FontSlot {
    standard,
    font1,
    font2,
    font3,
    font4,
    font5,
    font6,
    font7,
    escape,
    selection
};
inline constexpr int fontSlotCount = 10;

/// From the first letter of set-vt-font's argument: d, 1 to 7, e or s.
std::optional<FontSlot> parseFontSlot(std::string_view argument);

/// The fonts that the user can choose between. It keeps the chosen one in a GlyphCache.
///
/// A change that returns false has had no effect, and the caller should ring the bell. After one
/// that returns true, the cache's cell size may differ.
class FontMenu {
public:
    /// Falls back on other fonts if it must; throws base::Failure if there is none at all.
    FontMenu(const config::FontSettings& settings, bool utf8, FontLoader& loader,
             GlyphCache& glyphs);

    /// set-vt-font. `names` are the normal, bold, wide and wide bold fonts of the last two slots.
    bool select(FontSlot slot, std::span<const std::string> names = {});
    /// Takes a core font's name, or "xft:" and a pattern.
    bool choose(std::string_view name);
    /// Returns the name of the font in use, with its size, in the form that choose() takes.
    std::string fontName();
    /// larger-vt-font for 1, smaller-vt-font for -1.
    bool step(int steps);
    /// Loads the font in use again, as is needed at a new scale.
    bool reload() { return apply(state_); }
    bool setScalable(bool scalable);
    bool setUtf8Fonts(bool utf8);
    bool setPacked(bool packed);
    /// load-vt-fonts: the names that are given replace the configured ones; none restores them.
    bool loadCoreFonts(const config::CoreFontNames& names);
    void setAllowBold(bool allow);
    void setForceBoxes(bool force);
    void setScaleDoubled(bool scale);

    /// OSC 50, with all that follows the semicolon.
    bool setFromControl(std::string_view text);
    /// The answer to OSC 50, given what follows the question mark.
    std::optional<std::string> describeForControl(std::string_view text);

    [[nodiscard]] FontSlot slot() const { return state_.slot; }
    /// Whether the slot has a font to choose.
    [[nodiscard]] bool offers(FontSlot slot) const;
    [[nodiscard]] bool scalable() const { return state_.scalable; }
    [[nodiscard]] bool utf8Fonts() const { return state_.utf8; }
    /// The settings, including the changes that were made here. The menu's check marks show them.
    [[nodiscard]] const config::FontSettings& settings() const { return state_.settings; }

private:
    struct State {
        config::FontSettings settings;
        config::CoreFontNames loaded;
        CoreFontRequest escape{.resource = "escape sequence"};
        CoreFontRequest selection{.resource = "selection"};
        FontSlot slot = FontSlot::standard;
        bool scalable = false;
        bool utf8 = false;
        int zoomSteps = 0;
    };

    static CoreFontRequest layCoreFonts(const State& state, FontSlot slot, bool withUtf8Fonts);
    [[nodiscard]] bool keepsOwnFonts() const;
    [[nodiscard]] CoreFontRequest coreRequest(const State& state, FontSlot slot) const;
    FaceRequest faceRequest(const State& state, FontSlot slot);
    double sizeOf(FontSlot slot);
    std::optional<FontSlot> slotBySize(int steps);
    std::optional<FontSlot> takeIndex(std::string_view& text);
    bool zoom(int steps);
    std::unique_ptr<Typeface> load(const State& state);
    bool apply(State state);
    void applyOptions();

    FontLoader& loader_;
    GlyphCache& glyphs_;
    State state_;
    /// The fonts of the first slot that is shown, without those under utf8Fonts.
    CoreFontRequest ownFonts_;
    /// Decided when a core font is first needed.
    mutable std::optional<bool> keepsOwnFonts_;
};

} // namespace glass::font
