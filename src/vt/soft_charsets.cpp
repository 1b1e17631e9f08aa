#include "vt/soft_charsets.hpp"

#include "base/geometry.hpp"
#include "base/strings.hpp"

#include <algorithm>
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

SoftMatrix softMatrix(const Sequence& sequence, int level) {
    const bool wideScreen = sequence.get(4) % 10 == 2;
    const bool fullCell = sequence.get(5) == 2;
    int width = sequence.get(3);
    int height = sequence.get(6);
    base::PixelSize cell{wideScreen ? 6 : 10, 16};
    if (level <= 2 || (width >= 2 && width <= 4)) {
        // The VT220 numbered its matrices: 2 is 5x10, 3 is 6x10 and 4 is 7x10.
        cell = {wideScreen ? 6 : 8, 10};
        width = width >= 2 && width <= 4 ? width + 3 : width;
    } else if (level == 3 || width > 10) {
        cell = {wideScreen ? 9 : 15, 12};
    }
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

void SoftCharsets::load(const Sequence& sequence, int level) {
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

    const SoftMatrix matrix = softMatrix(sequence, level);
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
