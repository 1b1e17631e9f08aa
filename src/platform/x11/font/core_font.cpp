#include "x11/font/core_font.hpp"

#include "base/geometry.hpp"
#include "base/strings.hpp"
#include "x11/owned.hpp"
#include "x11/paint/server_resource.hpp"

#include <X11/Xatom.h>
#include <X11/Xutil.h>
#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::x11 {
namespace {

constexpr unsigned corePageSize = 256;
constexpr int corePageColumns = 16;

/// The largest number in a field of a name, which may be a matrix such as [12 0 ~3 12].
double largestNumberIn(std::string_view field) {
    const std::string text(field);
    double largest = 0;
    for (const char* next = text.c_str(); *next != 0;) {
        char* end = nullptr;
        largest = std::max(largest, std::abs(std::strtod(next, &end)));
        next = end != next ? end : next + 1;
    }
    return largest;
}

std::string fullNameOf(Display* display, XFontStruct* info) {
    unsigned long atom = 0;
    const XlibMemory<char> name(
        XGetFontProperty(info, XA_FONT, &atom) != 0 ? XGetAtomName(display, atom) : nullptr);
    return name ? base::toLower(name.get()) : "";
}

} // namespace

bool CoreFont::isPossibleName(const std::string& name) {
    // The fields that the server scales by: pixels, tenths of a point, resolutions and mean width.
    constexpr std::pair<std::size_t, double> limits[] = {
        {7, 500}, {8, 4000}, {9, 1200}, {10, 1200}, {12, 5000}};
    constexpr std::size_t longestName = 255;
    const std::vector<std::string_view> fields = base::split(name, '-');
    const auto isAbsurd = [&fields](std::pair<std::size_t, double> limit) {
        // The numbers of a matrix are in whole points.
        const std::string_view field = fields[limit.first];
        return largestNumberIn(field) > (field.starts_with('[') ? 500 : limit.second);
    };
    return !name.empty() && name.size() <= longestName &&
           (fields.size() != 15 || std::ranges::none_of(limits, isAbsurd));
}

bool CoreFont::isScaled() const {
    unsigned long value = 0;
    return XGetFontProperty(info_, XInternAtom(display_, "RAW_ASCENT", False), &value) != 0;
}

std::unique_ptr<CoreFont> CoreFont::open(Display* display, const std::string& name) {
    XFontStruct* info = isPossibleName(name) ? XLoadQueryFont(display, name.c_str()) : nullptr;
    return info != nullptr ? std::make_unique<CoreFont>(display, info) : nullptr;
}

CoreFont::CoreFont(Display* display, XFontStruct* info)
    : font::CoreFont(fullNameOf(display, info),
                     {info->max_bounds.width, info->ascent, info->descent}),
      display_(display), info_(info) {}

CoreFont::~CoreFont() {
    XFreeFont(display_, info_);
}

const XCharStruct* CoreFont::boundsOf(unsigned index) const {
    const unsigned row = index >> 8;
    const unsigned column = index & 0xff;
    if (row < info_->min_byte1 || row > info_->max_byte1 || column < info_->min_char_or_byte2 ||
        column > info_->max_char_or_byte2) {
        return nullptr;
    }
    if (info_->per_char == nullptr) {
        return &info_->max_bounds;
    }
    const unsigned columns = info_->max_char_or_byte2 - info_->min_char_or_byte2 + 1;
    const XCharStruct& bounds =
        info_->per_char[(row - info_->min_byte1) * columns + column - info_->min_char_or_byte2];
    const bool absent =
        (bounds.width | bounds.lbearing | bounds.rbearing | bounds.ascent | bounds.descent) == 0;
    return absent ? nullptr : &bounds;
}

std::optional<int> CoreFont::advanceAt(unsigned index) const {
    const XCharStruct* bounds = boundsOf(index);
    return bounds != nullptr ? std::optional<int>(bounds->width) : std::nullopt;
}

font::Bitmap CoreFont::defaultGlyph() {
    return boundsOf(info_->default_char) != nullptr ? glyphAt(info_->default_char) : font::Bitmap{};
}

font::Bitmap CoreFont::glyphAt(unsigned index) {
    if (!glyphs_.contains(index)) {
        fetchPage(index - index % corePageSize);
    }
    return glyphs_[index];
}

void CoreFont::fetchPage(unsigned first) {
    const base::PixelRect ink{info_->min_bounds.lbearing, -info_->max_bounds.ascent,
                              info_->max_bounds.rbearing - info_->min_bounds.lbearing,
                              info_->max_bounds.ascent + info_->max_bounds.descent};
    if (ink.empty() || std::max(ink.width, ink.height) > 1000) {
        return;
    }
    const auto corner = [&ink](int place) {
        return base::PixelPoint{place % corePageColumns * ink.width,
                                place / corePageColumns * ink.height};
    };
    const unsigned width = corePageColumns * ink.width;
    const unsigned height = corePageSize / corePageColumns * ink.height;
    const PixmapId sheet(display_,
                         XCreatePixmap(display_, DefaultRootWindow(display_), width, height, 1));
    const GraphicsContext context(display_, sheet.get());
    XFillRectangle(display_, sheet.get(), context.get(), 0, 0, width, height);
    XSetForeground(display_, context.get(), 1);
    XSetFont(display_, context.get(), info_->fid);
    for (unsigned place = 0; place < corePageSize; ++place) {
        if (boundsOf(first + place) != nullptr) {
            const XChar2b character{static_cast<unsigned char>(first >> 8),
                                    static_cast<unsigned char>(place)};
            const auto [x, y] = corner(static_cast<int>(place));
            XDrawString16(display_, sheet.get(), context.get(), x - ink.x, y - ink.y, &character,
                          1);
        }
    }
    XImage* image = XGetImage(display_, sheet.get(), 0, 0, width, height, 1, XYPixmap);
    if (image == nullptr) {
        return;
    }
    for (unsigned place = 0; place < corePageSize; ++place) {
        const auto [left, top] = corner(static_cast<int>(place));
        font::Bitmap bitmap(boundsOf(first + place) != nullptr ? ink : base::PixelRect{});
        for (int y = 0; y < bitmap.bounds.height; ++y) {
            for (int x = 0; x < bitmap.bounds.width; ++x) {
                *bitmap.at(x, y) = XGetPixel(image, left + x, top + y) != 0 ? 255 : 0;
            }
        }
        glyphs_[first + place] = std::move(bitmap);
    }
    XDestroyImage(image);
}

} // namespace glass::x11
