#include "graphics/regis/text.hpp"

#include "base/strings.hpp"

#include <algorithm>
#include <cstdlib>

namespace glass::graphics::regis {
namespace {

constexpr int lastAlphabet = 3;
constexpr int largestStandardSize = 16;
constexpr int largestCellSide = 1024;
constexpr base::PixelSize storedCell{8, 10};

base::PixelSize cellSize(Vector size) {
    const auto [width, height] = nearestPixel(size);
    return {std::clamp(width, 1, largestCellSide), std::clamp(height, 1, largestCellSide)};
}

/// A VT340 has two slants in each direction.
int slantFor(int degrees) {
    const int slant = std::abs(degrees) > 30 ? 45 : 22;
    return degrees == 0 ? 0 : (degrees < 0 ? -slant : slant);
}

} // namespace

void Text::setOption(const Option& option) {
    const Vector pair = parsePosition(option.positions.empty() ? "" : option.positions[0]);
    const auto orKeep = [&pair](base::PixelSize unit, base::PixelSize current) {
        return cellSize({pair.x > 0 ? pair.x * unit.width : current.width,
                         pair.y > 0 ? pair.y * unit.height : current.height});
    };
    switch (option.name) {
    case 'A': style_.alphabet = std::clamp(option.integer(), 0, lastAlphabet); break;
    case 'B': saved_ = style_; break;
    case 'E': style_ = saved_; break;
    case 'D': style_.tilt = option.integer(); break;
    case 'I': style_.slant = slantFor(option.integer()); break;
    case 'U': style_.glyph = orKeep({1, 1}, style_.glyph); break;
    case 'M': style_.glyph = orKeep(storedCell, style_.glyph); break;
    case 'H':
        style_.cell.height =
            std::clamp(option.integer() * storedCell.height, storedCell.height, largestCellSide);
        style_.glyph.height = style_.cell.height;
        break;
    case 'S':
        // The tilt that is in force when the size is set becomes that of the baseline.
        style_.stringTilt = style_.tilt;
        if (option.positions.empty()) {
            setStandardSize(std::clamp(option.integer(), 0, largestStandardSize));
        } else {
            style_.cell = orKeep({1, 1}, style_.cell);
        }
        break;
    }
}

void Text::setStandardSize(int size) {
    const int times = std::max(size, 1);
    const int height = size < 2 ? 10 * (size + 1) : 15 * size;
    style_.cell = {9 * times, height};
    style_.glyph = {8 * times, height};
    style_.spacing = Vector{9.0 * times, 0}.turned(style_.stringTilt);
}

void Text::setSpacing(Vector pixels) {
    style_.spacing = pixels;
}

Vector Text::halfCell(Vector direction) const {
    return Vector{direction.x * style_.cell.width / 2, direction.y * style_.cell.height / 2}.turned(
        style_.stringTilt);
}

std::optional<GlyphMask> Text::maskOf(char character) {
    // The strokes of a thin character cost more than its area.
    const auto [width, height] = style_.glyph;
    if (!budget_.spend(256 + width * height + 16 * (width + height))) {
        return std::nullopt;
    }
    if (style_.alphabet == 0) {
        const char32_t code = static_cast<unsigned char>(character);
        auto supplied = source_ ? source_(code, style_.glyph) : std::nullopt;
        return supplied ? std::move(*supplied) : strokeGlyph(code, style_.glyph);
    }
    const auto found = loaded_.find({style_.alphabet, character});
    if (found == loaded_.end()) {
        return GlyphMask{{1, 1}, {static_cast<std::uint8_t>(character != ' ')}};
    }
    GlyphMask mask{storedCell, {}};
    for (const std::uint8_t row : found->second) {
        for (int bit = 0x80; bit != 0; bit >>= 1) {
            mask.ink.push_back(static_cast<std::uint8_t>(row & bit));
        }
    }
    return mask;
}

std::shared_ptr<const GlyphMask> Text::tile(char character) {
    const auto mask = maskOf(character);
    if (!mask) {
        return nullptr;
    }
    GlyphMask stretched{style_.glyph, {}};
    for (int y = 0; y < style_.glyph.height; ++y) {
        for (int x = 0; x < style_.glyph.width; ++x) {
            stretched.ink.push_back(
                mask->inkAt((x + 0.5) / style_.glyph.width, (y + 0.5) / style_.glyph.height) ? 1
                                                                                             : 0);
        }
    }
    return std::make_shared<const GlyphMask>(std::move(stretched));
}

Vector Text::draw(std::string_view text, Vector at, Vector& lineStart) {
    const Vector start = at;
    for (const char character : text) {
        if (character == '\r') {
            at = lineStart;
        } else if (character == '\n') {
            at = at + halfCell({0, 2});
            lineStart = lineStart + halfCell({0, 2});
        } else if (character == '\b' || character == '\t') {
            at = character == '\b' ? at - style_.spacing : at + style_.spacing;
        } else if ((character & 0x7f) >= ' ') {
            if (const auto mask = maskOf(character)) {
                pen_.glyph(*mask, {at, style_.cell, style_.glyph, style_.tilt, style_.slant});
            }
            at = at + style_.spacing;
        }
    }
    return at - start;
}

bool Text::load(const Token& token) {
    if (token.kind == Token::Kind::options) {
        for (const Option& option : parseOptions(token.text)) {
            if (option.name == 'A' && !option.number.empty()) {
                loadAlphabet_ = std::clamp(option.integer(), 1, lastAlphabet);
            }
        }
        endLoad();
    } else if (token.kind == Token::Kind::string && !token.text.empty()) {
        loading_ = &(loaded_[{loadAlphabet_, token.text[0]}] = {});
        loadRow_ = 0;
        loadDigits_ = 0;
    } else if (token.kind == Token::Kind::character) {
        const auto digit = base::parseInteger(token.text, 16);
        if (loading_ == nullptr || (!digit && token.text != ",")) {
            return false;
        }
        // A row ends at a comma, or without one when a third digit comes.
        if (!digit || loadDigits_ == 2) {
            ++loadRow_;
            loadDigits_ = 0;
        }
        if (digit && loadRow_ < loading_->size()) {
            std::uint8_t& row = (*loading_)[loadRow_];
            row = static_cast<std::uint8_t>(row << 4 | *digit);
            ++loadDigits_;
        }
    }
    return true;
}

} // namespace glass::graphics::regis
