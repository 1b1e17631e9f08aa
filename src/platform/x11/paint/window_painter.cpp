#include "x11/paint/window_painter.hpp"

#include "base/diagnostics.hpp"
#include "font/bitmap.hpp"
#include "x11/paint/render_backend.hpp"
#include "x11/refusal.hpp"

#include <algorithm>
#include <cstddef>
#include <fmt/format.h>
#include <iterator>
#include <utility>

namespace glass::x11 {
namespace {

/// The pixmap grows in steps, so that dragging the window's edge seldom needs a new one.
constexpr int pixmapStep = 128;
constexpr int largestPixmapSide = 32767;
/// Copying this many pixels in vain is cheaper than another request.
constexpr std::size_t pixelsWorthACopy = 4096;
/// A smaller copy is too cheap to be worth repainting after an exposure.
constexpr std::size_t pixelsWorthAShift = 1 << 19;
/// Of a smaller pixmap, it is not worth a round trip to ask whether the server had room for it.
constexpr long pixelsWorthAsking = 1 << 24;

int pixmapSide(int length) {
    return std::min((std::max(length, 1) + pixmapStep - 1) / pixmapStep * pixmapStep,
                    largestPixmapSide);
}

/// Smaller than it should be, if the server lacks the memory.
PixmapId createBackPixmap(Display* display, base::PixelSize wanted, int depth) {
    base::PixelSize size = wanted;
    Pixmap pixmap = None;
    // Not on the window, which an embedder may have destroyed already.
    const auto create = [&] {
        pixmap =
            XCreatePixmap(display, XDefaultRootWindow(display), size.width, size.height, depth);
    };
    const auto isLarge = [&size] { return long{size.width} * size.height > pixelsWorthAsking; };
    while (isLarge() && !granted(display, create)) {
        (size.width > size.height ? size.width : size.height) /= 2;
    }
    if (!isLarge()) {
        create();
    }
    if (size != wanted) {
        base::warn(fmt::format("the X server has memory for only {}x{} pixels of the window",
                               size.width, size.height));
    }
    return {display, pixmap};
}

} // namespace

WindowPainter::WindowPainter(PaintContext& context, Window window)
    : context_(context), display_(context.display()), window_(window), copier_(display_, window),
      shifter_(display_, window, true) {}

void WindowPainter::resize(base::PixelSize size) {
    size_ = size;
    outOfDate_ = false;
    const base::PixelSize wanted{pixmapSide(size.width), pixmapSide(size.height)};
    if (wanted == capacity_) {
        return;
    }
    capacity_ = wanted;
    clip_ = {};
    pixmap_ = createBackPixmap(display_, wanted, context_.depth());
    if (context_.format() != nullptr) {
        picture_ = {display_,
                    XRenderCreatePicture(display_, pixmap_.get(), context_.format(), 0, nullptr)};
    }
}

void WindowPainter::paint(const render::Drawing& drawing, const font::GlyphCache& glyphs) {
    if (!pixmap_ || drawing.clip.empty()) {
        return;
    }
    // What is drawn over another drawing would flicker in the window.
    const bool alone = ++drawings_ == 1 && lastFrameDrawings_ == 1;
    const bool inFlood = context_.isInFlood(drawing);
    if (inFlood && alone && uncovered_ && drawing.renewable) {
        sendChanges();
        if (context_.paintShared(drawing, glyphs, window_, copier_.get())) {
            outOfDate_ = true;
            return;
        }
    }
    if (!inFlood || !context_.paintShared(drawing, glyphs, pixmap_.get(), copier_.get())) {
        clipTo(drawing.clip);
        context_.paint(drawing, glyphs, glyphStore_,
                       {pixmap_.get(), copier_.get(), picture_.get()});
    }
    for (const base::PixelRect& area : drawing.areas) {
        addDamage(area.intersection(drawing.clip));
    }
}

void WindowPainter::clipTo(base::PixelRect clip) {
    if (picture_ && std::exchange(clip_, clip) != clip) {
        const XRectangle rectangle = toXRectangle(clip);
        XRenderSetPictureClipRectangles(display_, picture_.get(), 0, 0, &rectangle, 1);
    }
}

void WindowPainter::copySparse(base::PixelRect from, base::PixelPoint to,
                               std::span<const base::PixelRect> parts) {
    if (!pixmap_ || from.empty()) {
        return;
    }
    const bool justPainted = std::ranges::any_of(
        damage_, [from](base::PixelRect area) { return area.intersection(from) == from; });
    if (!justPainted && (outOfDate_ || (uncovered_ && from.pixels() >= pixelsWorthAShift))) {
        sendChanges();
        shift_ = {from, to, {}};
        if (from.pixels() >= pixelsWorthAShift && context_.drawsOnProcessor()) {
            std::ranges::transform(parts, std::back_inserter(shift_->parts), toXRectangle);
        }
        outOfDate_ = true;
        return;
    }
    XCopyArea(display_, pixmap_.get(), pixmap_.get(), copier_.get(), from.x, from.y, from.width,
              from.height, to.x, to.y);
    addDamage({to.x, to.y, from.width, from.height});
}

void WindowPainter::present() {
    sendChanges();
    lastFrameDrawings_ = std::exchange(drawings_, 0);
}

void WindowPainter::sendChanges() {
    if (std::optional<Shift> shift = std::exchange(shift_, std::nullopt)) {
        const auto [x, y, width, height] = shift->from;
        if (!shift->parts.empty()) {
            XSetClipRectangles(display_, shifter_.get(), 0, 0, shift->parts.data(),
                               static_cast<int>(shift->parts.size()), Unsorted);
        }
        XCopyArea(display_, window_, window_, shifter_.get(), x, y, width, height, shift->to.x,
                  shift->to.y);
        if (!shift->parts.empty()) {
            XSetClipMask(display_, shifter_.get(), None);
        }
    }
    for (const base::PixelRect& area : damage_) {
        show(area);
    }
    damage_.clear();
}

bool WindowPainter::expose(base::PixelRect area) {
    if (!outOfDate_) {
        show(area);
    }
    return !outOfDate_;
}

void WindowPainter::show(base::PixelRect area) {
    area = area.intersection({0, 0, size_.width, size_.height});
    if (!area.empty()) {
        XCopyArea(display_, pixmap_.get(), window_, copier_.get(), area.x, area.y, area.width,
                  area.height, area.x, area.y);
    }
}

void WindowPainter::addDamage(base::PixelRect area) {
    if (area.empty()) {
        return;
    }
    // Joining also makes a frame appear at once, and not row by row.
    while (!damage_.empty()) {
        const base::PixelRect joined = font::enclosing(damage_.back(), area);
        const std::size_t apart = damage_.back().pixels() + area.pixels();
        // What lies between two areas may be out of date.
        const bool abuts = area.x == damage_.back().x && area.width == damage_.back().width &&
                           joined.pixels() <= apart;
        if (outOfDate_ ? !abuts : joined.pixels() > apart + apart / 2 + pixelsWorthACopy) {
            break;
        }
        area = joined;
        damage_.pop_back();
    }
    damage_.push_back(area);
}

} // namespace glass::x11
