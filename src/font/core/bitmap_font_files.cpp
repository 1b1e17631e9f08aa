#include "font/core/bitmap_font_files.hpp"

#include "base/descriptor.hpp"
#include "base/geometry.hpp"
#include "config/sources/small_file.hpp"
#include "font/bitmap.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <freetype/freetype.h>
#include <utility>
#include <zlib.h>

namespace glass::font {
namespace {

constexpr std::size_t largestBitmapFontFile = 64 << 20;
constexpr int largestBitmapGlyph = 1000;

/// FreeType can read compressed files, but it decompresses from the start again for most glyphs.
std::vector<FT_Byte> unpackFontFile(const std::string& path) {
    base::Descriptor descriptor = config::openWithoutWaiting(path);
    const std::unique_ptr<gzFile_s, decltype(&gzclose)> file(
        descriptor ? gzdopen(descriptor.release(), "rb") : nullptr, gzclose);
    std::vector<FT_Byte> bytes;
    std::array<FT_Byte, 1 << 15> piece{};
    while (file && bytes.size() < largestBitmapFontFile) {
        const int count = gzread(file.get(), piece.data(), piece.size());
        if (count <= 0) {
            break;
        }
        bytes.insert(bytes.end(), piece.begin(), piece.begin() + count);
    }
    bytes.shrink_to_fit();
    return bytes;
}

/// A PCF or BDF file, opened at its one size.
class BitmapFace {
public:
    explicit BitmapFace(const std::string& path) : bytes_(unpackFontFile(path)) {
        FT_Library library = nullptr;
        if (bytes_.empty() || FT_Init_FreeType(&library) != 0) {
            return;
        }
        library_.reset(library);
        FT_Face face = nullptr;
        if (FT_New_Memory_Face(library, bytes_.data(), std::ssize(bytes_), 0, &face) == 0 &&
            face->num_charmaps > 0 && FT_Set_Charmap(face, face->charmaps[0]) == 0 &&
            FT_Select_Size(face, 0) == 0) {
            face_ = face;
        }
    }

    /// Null if the file is no such font.
    [[nodiscard]] FT_Face get() const { return face_; }

    [[nodiscard]] CoreFont::Box box() const {
        const auto pixels = [](FT_Pos length) {
            return static_cast<int>(std::clamp<FT_Pos>(length / 64, 0, largestBitmapGlyph));
        };
        const FT_Size_Metrics& metrics = face_->size->metrics;
        return {pixels(metrics.max_advance), pixels(metrics.ascender), pixels(-metrics.descender)};
    }

private:
    std::vector<FT_Byte> bytes_;
    /// The library owns its faces.
    std::unique_ptr<FT_LibraryRec_, decltype(&FT_Done_FreeType)> library_{nullptr,
                                                                          FT_Done_FreeType};
    FT_Face face_ = nullptr;
};

class BitmapFileFont final : public CoreFont {
public:
    BitmapFileFont(std::string name, BitmapFace face)
        : CoreFont(std::move(name), face.box()), face_(std::move(face)) {}

    /// FreeType makes the font's default character its glyph 0.
    Bitmap defaultGlyph() override { return draw(0); }

private:
    [[nodiscard]] std::optional<int> advanceAt(unsigned index) const override {
        const FT_UInt glyph = FT_Get_Char_Index(face_.get(), index);
        if (glyph == 0 || FT_Load_Glyph(face_.get(), glyph, FT_LOAD_DEFAULT) != 0) {
            return std::nullopt;
        }
        return static_cast<int>(face_.get()->glyph->advance.x / 64);
    }
    Bitmap glyphAt(unsigned index) override { return draw(FT_Get_Char_Index(face_.get(), index)); }

    [[nodiscard]] Bitmap draw(FT_UInt glyph) const {
        const FT_GlyphSlotRec& slot = *face_.get()->glyph;
        const FT_Bitmap& bits = slot.bitmap;
        if (FT_Load_Glyph(face_.get(), glyph, FT_LOAD_DEFAULT) != 0 ||
            bits.pixel_mode != FT_PIXEL_MODE_MONO ||
            std::cmp_greater(std::max(bits.width, bits.rows), largestBitmapGlyph)) {
            return {};
        }
        Bitmap bitmap(base::PixelRect{slot.bitmap_left, -slot.bitmap_top,
                                      static_cast<int>(bits.width), static_cast<int>(bits.rows)});
        for (int y = 0; y < bitmap.bounds.height; ++y) {
            for (int x = 0; x < bitmap.bounds.width; ++x) {
                const bool set = (bits.buffer[y * bits.pitch + x / 8] & 0x80 >> x % 8) != 0;
                *bitmap.at(x, y) = set ? 255 : 0;
            }
        }
        return bitmap;
    }

    BitmapFace face_;
};

} // namespace

void BitmapFontFiles::rescan() {
    path_.reset();
    forgetSummaries();
}

const FontPath& BitmapFontFiles::path() {
    if (!path_) {
        path_.emplace(usualBitmapFontFolders());
    }
    return *path_;
}

std::unique_ptr<CoreFont> BitmapFontFiles::open(const std::string& name) {
    const std::optional<FontPath::Font> font = path().find(name);
    BitmapFace face(font ? font->file : "");
    return face.get() != nullptr ? std::make_unique<BitmapFileFont>(font->name, std::move(face))
                                 : nullptr;
}

BitmapFontFiles::Summary BitmapFontFiles::summarise(const std::string& name) {
    const std::optional<FontPath::Font> font = path().find(name);
    const BitmapFace face(font ? font->file : "");
    if (face.get() == nullptr) {
        return {};
    }
    const auto [width, ascent, descent] = face.box();
    FT_UInt beyondOneByte = 0;
    FT_Get_Next_Char(face.get(), 0xff, &beyondOneByte);
    return {width * (ascent + descent), beyondOneByte != 0};
}

} // namespace glass::font
