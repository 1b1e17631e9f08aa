#include "font/scalable/colr_painter.hpp"

#include "base/geometry.hpp"
#include "font/scalable/colr_gradient.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
#include <cstddef>
#include <cstdint>
#include <freetype/ftcolor.h>
#include <freetype/ftoutln.h>
#include <memory>
#include <numbers>
#include <optional>
#include <pixman.h>
#include <span>
#include <vector>

namespace glass::font {
namespace {

/// A damaged table can refer to itself, so the depth and the work are both bounded.
constexpr int deepestPaint = 48;
constexpr int mostPaints = 20000;
constexpr std::int64_t mostPaintedPixels = 50'000'000;

/// The formats of paints. The odd number after most of them is the same paint in a variable font.
enum PaintFormat : unsigned {
    layersPaint = 1,
    solidPaint = 2,
    linearPaint = 4,
    radialPaint = 6,
    sweepPaint = 8,
    outlinePaint = 10,
    glyphPaint = 11,
    matrixPaint = 12,
    translatePaint = 14,
    /// From here on, the format that is 2 higher is the same transform about a centre, which
    /// follows in the record.
    scalePaint = 16,
    uniformScalePaint = 20,
    rotatePaint = 24,
    skewPaint = 28,
    compositePaint = 32,
};

/// In the order of the table's modes.
constexpr std::array compositeOperators{PIXMAN_OP_CLEAR,        PIXMAN_OP_SRC,
                                        PIXMAN_OP_DST,          PIXMAN_OP_OVER,
                                        PIXMAN_OP_OVER_REVERSE, PIXMAN_OP_IN,
                                        PIXMAN_OP_IN_REVERSE,   PIXMAN_OP_OUT,
                                        PIXMAN_OP_OUT_REVERSE,  PIXMAN_OP_ATOP,
                                        PIXMAN_OP_ATOP_REVERSE, PIXMAN_OP_XOR,
                                        PIXMAN_OP_ADD,          PIXMAN_OP_SCREEN,
                                        PIXMAN_OP_OVERLAY,      PIXMAN_OP_DARKEN,
                                        PIXMAN_OP_LIGHTEN,      PIXMAN_OP_COLOR_DODGE,
                                        PIXMAN_OP_COLOR_BURN,   PIXMAN_OP_HARD_LIGHT,
                                        PIXMAN_OP_SOFT_LIGHT,   PIXMAN_OP_DIFFERENCE,
                                        PIXMAN_OP_EXCLUSION,    PIXMAN_OP_MULTIPLY,
                                        PIXMAN_OP_HSL_HUE,      PIXMAN_OP_HSL_SATURATION,
                                        PIXMAN_OP_HSL_COLOR,    PIXMAN_OP_HSL_LUMINOSITY};

/// An affine map, given by where it takes the two unit vectors and the origin.
struct Affine {
    FontPoint xAxis{1, 0};
    FontPoint yAxis{0, 1};
    FontPoint origin;

    FontPoint operator()(FontPoint point) const {
        return xAxis * point.real() + yAxis * point.imag() + origin;
    }
    /// Applies `inner` first.
    Affine operator*(const Affine& inner) const {
        return {(*this)(inner.xAxis) - origin, (*this)(inner.yAxis) - origin,
                (*this)(inner.origin)};
    }
    [[nodiscard]] Affine about(FontPoint centre) const {
        return {xAxis, yAxis, centre - (*this)(centre)};
    }
    [[nodiscard]] Affine inverse() const {
        const double determinant = xAxis.real() * yAxis.imag() - xAxis.imag() * yAxis.real();
        Affine result{FontPoint(yAxis.imag(), -xAxis.imag()) / determinant,
                      FontPoint(-yAxis.real(), xAxis.real()) / determinant,
                      {}};
        result.origin = -result(origin);
        return result;
    }
};

/// `paint` must be positioned at the transform's parameters.
Affine readTransform(unsigned format, TableReader paint) {
    if (format < translatePaint) {
        TableReader matrix = paint.follow(3);
        return {{matrix.fixed(), matrix.fixed()},
                {matrix.fixed(), matrix.fixed()},
                {matrix.fixed(), matrix.fixed()}};
    }
    if (format < scalePaint) {
        return {.origin = paint.point()};
    }
    const unsigned kind = format & ~3U;
    const double first = paint.fraction();
    const double second = kind == scalePaint || kind == skewPaint ? paint.fraction() : first;
    // Angles are in half turns.
    constexpr double pi = std::numbers::pi;
    const FontPoint turn = std::polar(1.0, first * pi);
    const Affine change = kind == rotatePaint ? Affine{turn, turn * FontPoint(0, 1), {}}
                          : kind == skewPaint
                              ? Affine{{1, std::tan(second * pi)}, {-std::tan(first * pi), 1}, {}}
                              : Affine{{first, 0}, {0, second}, {}};
    return (format & 2) != 0 ? change.about(paint.point()) : change;
}

/// A part of the glyph's picture, transparent at first.
class PaintLayer {
public:
    explicit PaintLayer(base::PixelRect area, pixman_format_code_t format = PIXMAN_a8r8g8b8)
        : area_(area), image_(pixman_image_create_bits(format, area.width, area.height, nullptr, 0),
                              pixman_image_unref) {}

    [[nodiscard]] base::PixelRect area() const { return area_; }
    [[nodiscard]] std::uint32_t* pixels() const { return pixman_image_get_data(image_.get()); }
    [[nodiscard]] int stride() const { return pixman_image_get_stride(image_.get()); }

    /// The source lies within this layer, and the mask covers the same area as the source.
    void draw(pixman_op_t operation, const PaintLayer& source, const PaintLayer* mask = nullptr) {
        const auto [x, y, width, height] = source.area_;
        pixman_image_composite32(operation, source.image_.get(),
                                 mask != nullptr ? mask->image_.get() : nullptr, image_.get(), 0, 0,
                                 0, 0, x - area_.x, y - area_.y, width, height);
    }

private:
    base::PixelRect area_;
    std::unique_ptr<pixman_image_t, decltype(&pixman_image_unref)> image_;
};

/// Walks a glyph's graph of paints. Each transform leads from the font's units to pixels.
class ColrPainter {
public:
    ColrPainter(FT_Face face, const ColrTable& table) : face_(face), table_(table) {
        FT_Palette_Data data{};
        FT_Color* colours = nullptr;
        if (FT_Palette_Data_Get(face, &data) == 0 && FT_Palette_Select(face, 0, &colours) == 0) {
            palette_ = {colours, data.num_palette_entries};
        }
    }

    [[nodiscard]] bool gaveUp() const {
        return paints_ > mostPaints || pixels_ > mostPaintedPixels;
    }

    void paintGlyph(FT_UInt glyph, const Affine& transform, PaintLayer& target, int depth) {
        if (const TableReader root = table_.paintOf(glyph); !root.empty()) {
            paint(root, transform, target, depth);
            return;
        }
        // Version 0 has only layers of one colour each.
        FT_LayerIterator layers{};
        FT_UInt shape = 0;
        FT_UInt index = 0;
        while (!gaveUp() && FT_Get_Color_Glyph_Layer(face_, glyph, &shape, &index, &layers) != 0) {
            ++paints_;
            clipToOutline(shape, transform, target,
                          [&](PaintLayer& inside) { fillSolid(colourOf(index, 1), inside); });
        }
    }

private:
    void paint(TableReader node, const Affine& transform, PaintLayer& target, int depth) {
        paints_ += depth < deepestPaint ? 1 : mostPaints;
        if (gaveUp()) {
            return;
        }
        const unsigned format = node.number(1);
        if (format == layersPaint) {
            const std::size_t count = node.number(1);
            const std::size_t first = node.number(4);
            for (std::size_t index = first; index < first + count; ++index) {
                paint(table_.layer(index), transform, target, depth + 1);
            }
        } else if (format >= solidPaint && format < outlinePaint) {
            fill(format, node, transform, target);
        } else if (format == outlinePaint) {
            const TableReader child = node.follow(3);
            clipToOutline(node.number(2), transform, target,
                          [&](PaintLayer& inside) { paint(child, transform, inside, depth + 1); });
        } else if (format == glyphPaint) {
            paintGlyph(node.number(2), transform, target, depth + 1);
        } else if (format >= matrixPaint && format < compositePaint) {
            const TableReader child = node.follow(3);
            paint(child, transform * readTransform(format, node), target, depth + 1);
        } else if (format == compositePaint) {
            composite(node, transform, target, depth + 1);
        }
    }

    PaintLayer newLayer(base::PixelRect area) {
        pixels_ += static_cast<std::int64_t>(area.pixels());
        return PaintLayer(area);
    }

    void composite(TableReader node, const Affine& transform, PaintLayer& target, int depth) {
        PaintLayer source = newLayer(target.area());
        paint(node.follow(3), transform, source, depth);
        const std::size_t mode = node.number(1);
        PaintLayer backdrop = newLayer(target.area());
        paint(node.follow(3), transform, backdrop, depth);
        backdrop.draw(mode < compositeOperators.size() ? compositeOperators[mode] : PIXMAN_OP_CLEAR,
                      source);
        target.draw(PIXMAN_OP_OVER, backdrop);
    }

    template <class PaintInside>
    void clipToOutline(FT_UInt glyph, const Affine& transform, PaintLayer& target,
                       PaintInside paintInside) {
        if (FT_Load_Glyph(face_, glyph, FT_LOAD_NO_SCALE) != 0 ||
            face_->glyph->format != FT_GLYPH_FORMAT_OUTLINE) {
            return;
        }
        // FreeType draws outlines in 64ths of a pixel.
        FT_Outline& outline = face_->glyph->outline;
        const auto sixtyFourths = [](double pixels) {
            return std::isfinite(pixels) ? std::lround(std::clamp(pixels, -3e4, 3e4) * 64) : 0;
        };
        for (FT_Vector& point : std::span(outline.points, outline.n_points)) {
            const FontPoint place =
                transform({static_cast<double>(point.x), static_cast<double>(point.y)});
            point = {sixtyFourths(place.real()), sixtyFourths(place.imag())};
        }
        FT_BBox box;
        FT_Outline_Get_CBox(&outline, &box);
        const base::PixelRect area = target.area().intersection(
            {static_cast<int>(box.xMin >> 6), static_cast<int>(box.yMin >> 6),
             static_cast<int>((box.xMax - box.xMin) >> 6) + 2,
             static_cast<int>((box.yMax - box.yMin) >> 6) + 2});
        if (area.empty()) {
            return;
        }
        const PaintLayer mask(area, PIXMAN_a8);
        FT_Bitmap coverage{};
        coverage.rows = area.height;
        coverage.width = area.width;
        // With a negative pitch, the first row in memory is that of the least y.
        coverage.pitch = -mask.stride();
        coverage.buffer = reinterpret_cast<unsigned char*>(mask.pixels());
        coverage.num_grays = 256;
        coverage.pixel_mode = FT_PIXEL_MODE_GRAY;
        FT_Outline_Translate(&outline, FT_Pos{-64} * area.x, FT_Pos{-64} * area.y);
        FT_Outline_Get_Bitmap(face_->glyph->library, &outline, &coverage);

        PaintLayer inside = newLayer(area);
        paintInside(inside);
        target.draw(PIXMAN_OP_OVER, inside, &mask);
    }

    [[nodiscard]] ColourLine::Colour colourOf(std::size_t index, double opacity) const {
        // The last index asks for the text's colour, but one picture serves all colours of text.
        constexpr FT_Color grey{0x80, 0x80, 0x80, 0xff};
        const FT_Color colour = index < palette_.size() ? palette_[index] : grey;
        const double alpha = std::clamp(opacity, 0.0, 1.0) * colour.alpha / 255;
        return {colour.blue * alpha, colour.green * alpha, colour.red * alpha, 255 * alpha};
    }

    ColourLine::Colour readColour(TableReader& reader) const {
        const std::size_t index = reader.number(2);
        return colourOf(index, reader.fraction());
    }

    [[nodiscard]] ColourLine readColourLine(TableReader reader, bool isVariable) const {
        constexpr std::uint32_t mostStops = 256;
        const std::uint32_t extend = reader.number(1);
        ColourLine line{.extend = static_cast<ColourLine::Extend>(extend <= 2 ? extend : 0)};
        line.stops.resize(std::min(reader.number(2), mostStops));
        for (ColourLine::Stop& stop : line.stops) {
            stop = {reader.fraction(), readColour(reader)};
            reader.number(isVariable ? 4 : 0);
        }
        std::ranges::stable_sort(line.stops, {}, &ColourLine::Stop::offset);
        return line;
    }

    void fillSolid(const ColourLine::Colour& colour, PaintLayer& target) {
        PaintLayer layer = newLayer(target.area());
        std::fill_n(layer.pixels(), layer.area().pixels(), ColourLine{{{0, colour}}}.at(0));
        target.draw(PIXMAN_OP_OVER, layer);
    }

    template <class Gradient>
    void fillGradient(const Gradient& gradient, const ColourLine& line, const Affine& transform,
                      PaintLayer& target) {
        const Affine toFont = transform.inverse();
        const base::PixelRect area = target.area();
        PaintLayer layer = newLayer(area);
        std::uint32_t* pixel = layer.pixels();
        for (int y = area.y; y < area.y + area.height; ++y) {
            for (int x = area.x; x < area.x + area.width; ++x) {
                *pixel++ = line.at(gradient(toFont({x + 0.5, y + 0.5})));
            }
        }
        target.draw(PIXMAN_OP_OVER, layer);
    }

    void fill(unsigned format, TableReader node, const Affine& transform, PaintLayer& target) {
        if (format < linearPaint) {
            fillSolid(readColour(node), target);
            return;
        }
        const ColourLine line = readColourLine(node.follow(3), (format & 1) != 0);
        const auto radius = [&node] { return static_cast<double>(node.number(2)); };
        if (format < radialPaint) {
            fillGradient(LinearGradient{node.point(), node.point(), node.point()}, line, transform,
                         target);
        } else if (format < sweepPaint) {
            fillGradient(RadialGradient{node.point(), radius(), node.point(), radius()}, line,
                         transform, target);
        } else {
            // The table stores these angles minus half a turn, so that a whole turn fits.
            fillGradient(SweepGradient{node.point(), node.fraction() + 1, node.fraction() + 1},
                         line, transform, target);
        }
    }

    FT_Face face_;
    const ColrTable& table_;
    std::span<const FT_Color> palette_;
    int paints_ = 0;
    std::int64_t pixels_ = 0;
};

/// Returns the pixels that the clip box covers, limited to a few ems around the pen.
base::PixelRect canvasOf(const std::optional<ColrTable::ClipBox>& clip, double scale, int em) {
    const base::PixelRect most{-em, -3 * em / 2, 3 * em, 2 * em};
    if (!clip) {
        return most;
    }
    const auto floor = [scale](double units) {
        return static_cast<int>(std::floor(units * scale));
    };
    const int left = floor(clip->bottomLeft.real());
    const int top = floor(-clip->topRight.imag());
    return most.intersection(
        {left, top, -floor(-clip->topRight.real()) - left, -floor(clip->bottomLeft.imag()) - top});
}

} // namespace

Bitmap paintColrGlyph(const FreeTypeFace& face, const ColrTable& table, unsigned glyph) {
    const double scale = face.pixels() / face.get()->units_per_EM;
    const base::PixelRect area =
        canvasOf(table.clipBoxOf(glyph), scale, static_cast<int>(std::ceil(face.pixels())));
    if (area.empty()) {
        return {};
    }
    PaintLayer canvas(area);
    ColrPainter painter(face.get(), table);
    painter.paintGlyph(glyph, {{scale, 0}, {0, -scale}, {}}, canvas, 0);
    if (painter.gaveUp()) {
        return {};
    }
    return cropped(bitmapOfArgb({canvas.pixels(), area.pixels()}, area, Bitmap::Format::colour),
                   area);
}

} // namespace glass::font
