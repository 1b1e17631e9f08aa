#include "vt/parts/soft_charsets.hpp"

#include "base/geometry.hpp"
#include "base/strings.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

namespace glass::vt {
namespace {

constexpr int softSetSize = 96;
constexpr int largestSoftSide = 64;
constexpr char32_t undefinedSoftCharacter = U'⸮';

struct SoftMatrix {
    /// The dots that the program gives, and the cell that they are centred in.
    base::PixelSize glyph;
    base::PixelSize cell;
};

/// The dots in a cell of the terminal that a font is for. `screen` is DECDLD's fifth parameter:
/// its last digit is 2 for 132 columns, and its tens are 1 for 36 lines and 2 for 48.
base::PixelSize softCell(const Conformance& conformance, int screen, int width) {
    const bool wide = screen % 10 == 2;
    const int model = conformance.model;
    if (model == 382) {
        return {wide ? 7 : 12, 30};
    }
    if ((model == 330 || model == 340) && width <= 10) {
        return {wide ? 6 : 10, 20};
    }
    if (conformance.level <= 2) {
        return {wide ? 6 : 8, 10};
    }
    // Only the VT320 had more than ten dots across.
    if (conformance.level == 3 || width > 10) {
        return {wide ? 9 : 15, 12};
    }
    const int lines = screen / 10;
    return {wide ? 6 : 10, lines == 1 ? 10 : (lines == 2 ? 8 : 16)};
}

SoftMatrix softMatrix(const Sequence& sequence, const Conformance& conformance) {
    const bool fullCell = sequence.get(5) == 2;
    int width = sequence.get(3);
    const int height = sequence.get(6);
    // The VT220 numbered its matrices: 2 is 5x10, 3 is 6x10 and 4 is 7x10.
    const bool numbered = width >= 2 && width <= 4;
    width += numbered ? 3 : 0;
    const base::PixelSize cell =
        softCell(numbered ? Conformance(220) : conformance, sequence.get(4), width);
    const base::PixelSize glyph{std::min(width > 0 ? width : cell.width, largestSoftSide),
                                std::min(height > 0 ? height : cell.height, largestSoftSide)};
    return {glyph, {fullCell ? glyph.width : std::max(cell.width, glyph.width), glyph.height}};
}

SoftGlyph readSoftGlyph(std::string_view sixels, const SoftMatrix& matrix) {
    SoftGlyph glyph{matrix.cell.width, matrix.cell.height};
    glyph.dots.resize(static_cast<std::size_t>(glyph.width) * glyph.height);
    const int margin = (matrix.cell.width - matrix.glyph.width) / 2;
    int x = 0;
    int top = 0;
    for (const char sixel : sixels) {
        if (sixel == '/') {
            x = 0;
            top += 6;
        } else if (sixel >= '?' && sixel <= '~' && x < matrix.glyph.width) {
            for (int y = top; y < std::min(top + 6, glyph.height); ++y) {
                glyph.dots[y * glyph.width + margin + x] = (sixel - '?') >> (y - top) & 1;
            }
            ++x;
        }
    }
    return glyph;
}

} // namespace

SoftCharsets::SoftCharsets() {
    char32_t code = firstSoftCode;
    for (Slot& slot : slots_) {
        slot.firstCode = std::exchange(code, code + softSetSize);
        slot.characters.assign(softSetSize, undefinedSoftCharacter);
        slot.set = {"Soft", "", text::CharacterSet::Kind::plain94, 2, U' ', slot.characters};
    }
}

void SoftCharsets::load(const Sequence& sequence, const Conformance& conformance) {
    std::string_view data = sequence.payload;
    data.remove_prefix(std::min(data.find_first_not_of("\r\n"), data.size()));
    const std::string_view designator = text::leadingDesignator(data);
    if (designator.empty() || designator.size() > 3 || designator.back() < '0' ||
        designator.back() > '~') {
        return;
    }
    const bool has96 = sequence.get(7) == 1;

    constexpr int eraseReloadedOnly = 1;
    constexpr int eraseAllSets = 2;
    if (sequence.get(2) == eraseAllSets) {
        clear();
    }
    Slot& slot = slotFor(sequence.get(0), designator);
    if (sequence.get(2) != eraseReloadedOnly || slot.designator != designator) {
        erase(slot);
    }
    slot.designator = designator;
    slot.set.designators = slot.designator;
    slot.set.kind = has96 ? text::CharacterSet::Kind::plain96 : text::CharacterSet::Kind::plain94;

    const SoftMatrix matrix = softMatrix(sequence, conformance);
    int position = has96 ? sequence.get(1) : sequence.positive(1);
    for (const std::string_view sixels : base::split(data.substr(designator.size()), ';')) {
        if (position >= softSetSize) {
            break;
        }
        const char32_t code = slot.firstCode + position;
        font_.glyphs[code] = readSoftGlyph(sixels, matrix);
        slot.characters[position++] = code;
    }
    ++font_.revision;
}

void SoftCharsets::clear() {
    for (Slot& slot : slots_) {
        erase(slot);
    }
}

const text::CharacterSet* SoftCharsets::find(std::string_view designator, bool has96) const {
    for (const Slot& slot : slots_) {
        if (slot.designator == designator && slot.set.has96() == has96) {
            return &slot.set;
        }
    }
    return nullptr;
}

SoftCharsets::Slot& SoftCharsets::slotFor(int number, std::string_view designator) {
    if (number == 1 || number == 2) {
        return slots_[number - 1];
    }
    const bool firstIsTaken = !slots_[0].designator.empty() && slots_[0].designator != designator;
    const bool secondFits = slots_[1].designator.empty() || slots_[1].designator == designator;
    return slots_[firstIsTaken && secondFits ? 1 : 0];
}

void SoftCharsets::erase(Slot& slot) {
    font_.revision += std::erase_if(font_.glyphs, [&](const auto& entry) {
        return entry.first - slot.firstCode < softSetSize;
    });
    std::ranges::fill(slot.characters, undefinedSoftCharacter);
    slot.set.designators = {};
    slot.designator.clear();
}

} // namespace glass::vt
