#include "render/tektronix/tek_lettering.hpp"

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <utility>

namespace glass::render {
namespace {

/// Large, so that rounding the cell to pixels hardly shows in its proportions.
constexpr double measuringPoints = 72;
/// A font's own line spacing may be cut by this much before its lines touch.
constexpr double spareLeading = 1.2;

} // namespace

TekFonts::TekFonts(font::FontLoader& loader, const config::TekSettings& settings,
                   config::FontSettings textFonts)
    : loader_(loader) {
    choose(settings, std::move(textFonts));
}

void TekFonts::choose(const config::TekSettings& settings, config::FontSettings textFonts) {
    constexpr std::string_view scalable = "xft:";
    slots_ = {};
    textFonts_ = std::move(textFonts);
    textFonts_.scaleHeight = 1;
    for (std::size_t i = 0; i < slots_.size(); ++i) {
        const std::string& name = settings.fonts[i];
        const bool isPattern = name.starts_with(scalable);
        slots_[i].coreName = isPattern ? "" : name;
        slots_[i].face = {.patterns = {isPattern ? name.substr(scalable.size()) : "monospace"},
                          .points = measuringPoints,
                          .overridesPattern = true};
    }
}

const font::Bitmap& TekFonts::letter(char character, tek::TextSize size, double scale) {
    Slot& slot = slots_[static_cast<std::size_t>(size)];
    if (std::exchange(slot.scale, scale) != scale && (slot.coreName.empty() || !slot.typeface)) {
        load(slot, size);
    }
    const auto [entry, added] = slot.letters.try_emplace(character);
    if (added && slot.typeface && character != ' ') {
        const auto code = static_cast<char32_t>(character);
        entry->second = slot.typeface->rasterise({.codes = {&code, 1}}).value_or(font::Bitmap{});
        entry->second.bounds.y -= slot.typeface->metrics().baseline;
    }
    return entry->second;
}

void TekFonts::load(Slot& slot, tek::TextSize size) {
    slot.letters.clear();
    if (!slot.coreName.empty()) {
        constexpr std::array resources{"tek4014.fontLarge", "tek4014.font2", "tek4014.font3",
                                       "tek4014.fontSmall"};
        slot.typeface = loader_.load(
            font::CoreFontRequest{.normal = slot.coreName,
                                  .resource = resources[static_cast<std::size_t>(size)]},
            textFonts_);
        if (slot.typeface) {
            return;
        }
        slot.coreName.clear();
    }
    if (!slot.fullCell) {
        const std::unique_ptr<font::Typeface> full = loader_.load(slot.face, textFonts_);
        if (!full) {
            return;
        }
        slot.fullCell = full->metrics().cell;
    }
    const tek::TextMetrics cell = tek::metricsOf(size);
    slot.face.zoom = slot.scale * std::min(1.0 * cell.width / slot.fullCell->width,
                                           spareLeading * cell.height / slot.fullCell->height);
    // Less than a pixel or two high, a font cannot be loaded and could not be read.
    constexpr double leastHeight = 2;
    slot.face.zoom = std::max(slot.face.zoom, leastHeight / slot.fullCell->height);
    slot.typeface = loader_.load(slot.face, textFonts_);
}

} // namespace glass::render
