#include "vt/parts/graphics.hpp"
#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "graphics/kitty_graphics.hpp"
#include "graphics/sixel_decoder.hpp"
#include "grid/buffer.hpp"
#include "grid/rows/row.hpp"
#include "vt/colour_scheme.hpp"
#include "vt/dispatch/control.hpp"
#include "vt/dispatch/control_table.hpp"
#include "vt/modes.hpp"
#include "vt/options.hpp"
#include "vt/parser/sequence.hpp"
#include "vt/parser/string_receiver.hpp"
#include "vt/parts/page.hpp"
#include "vt/parts/pictures.hpp"
#include "vt/parts/registers.hpp"
#include "vt/replies.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <span>
#include <string_view>

namespace glass::vt {
namespace {

/// Decodes one sixel string, and lays it at the cursor or, under DECSDM, at the top left.
class SixelString final : public StringReceiver {
public:
    SixelString(const Sequence& sequence, Graphics& graphics, Pictures& pictures, Page& page,
                const Modes& modes, base::Rgb background, bool incremental)
        : graphics_(graphics), pictures_(pictures), page_(page), scrolls_(!modes.sixelDisplay),
          leavesCursorRight_(modes.sixelCursorRight), incremental_(incremental),
          cell_(pictures.cellSize()),
          belowMargins_(scrolls_ && page.cursor.row > page.margins().bottom),
          left_(scrolls_ ? page.cursor.column : 0), decoder_({.aspectSelector = sequence.get(0),
                                                              .backgroundSelector = sequence.get(1),
                                                              .maxSize = largestSize(),
                                                              .screen = roomOnScreen(),
                                                              .background = background},
                                                             graphics.registers()) {}

    std::size_t put(std::string_view bytes) override {
        decoder_.feed(bytes);
        if (incremental_) {
            showRowsUpTo(std::min(decoder_.bandTop(), decoder_.size().height) / cell_.height);
        }
        return bytes.size();
    }

    /// A picture that was cut short shows as far as it got.
    void end(bool /*whole*/) override {
        decoder_.close();
        graphics_.keepRegisters(decoder_.palette());
        const base::PixelSize size = graphics::roundUp(decoder_.size(), cell_);
        showRowsUpTo(size.height / cell_.height);
        if (scrolls_ && !hidden()) {
            moveCursor(size.width / cell_.width);
        }
    }

private:
    [[nodiscard]] base::PixelSize roomOnScreen() const {
        // A picture is not doubled on a double-width row, so it has all the columns there.
        const bool toMargin = scrolls_ && page_.cursorRow().lineSize() == grid::LineSize::single;
        const int right = toMargin ? page_.rightLimit() + 1 : page_.screen().columns();
        const int bottom =
            scrolls_ && !belowMargins_ ? page_.margins().bottom + 1 : page_.screen().rows();
        const int top = scrolls_ ? page_.cursor.row : 0;
        return {(right - left_) * cell_.width, (bottom - top) * cell_.height};
    }

    [[nodiscard]] base::PixelSize largestSize() const {
        const base::PixelSize most = graphics_.maxSize();
        const base::PixelSize room = roomOnScreen();
        return {std::min(most.width, room.width),
                scrolls_ ? most.height : std::min(most.height, room.height)};
    }

    /// A VT340 draws nothing below the bottom margin.
    [[nodiscard]] bool hidden() const { return belowMargins_ && decoder_.isForVt340(); }

    /// Moves the cursor from the picture's last row to its final position. The picture is `columns`
    /// wide.
    void moveCursor(int columns) {
        const auto [height, cursor] = decoder_.ending();
        if (height == 0) {
            return;
        }
        const int lastRow = (height - 1) / cell_.height;
        for (int row = std::max(rowsShown_ - 1, 0); row < lastRow; ++row) {
            page_.index();
        }
        page_.moveUp(lastRow - cursor / cell_.height);
        if (leavesCursorRight_) {
            pictures_.leaveCursorAt(left_ + columns);
        } else {
            page_.cursor.column = std::min(left_, page_.rightLimit());
        }
    }

    void showRowsUpTo(int rows) {
        const int width = graphics::roundUp(decoder_.size(), cell_).width;
        if (rows <= rowsShown_ || width == 0 || hidden()) {
            return;
        }
        if (scrolls_ && rowsShown_ > 0) {
            page_.index();
        }
        pictures_.paint(decoder_.picture({0, rowsShown_ * cell_.height, width,
                                          (rows - rowsShown_) * cell_.height}),
                        {scrolls_ ? page_.cursor.row : rowsShown_, left_}, scrolls_);
        graphics_.keepToQuota(false);
        rowsShown_ = rows;
    }

    Graphics& graphics_;
    Pictures& pictures_;
    Page& page_;
    bool scrolls_;
    bool leavesCursorRight_;
    bool incremental_;
    base::PixelSize cell_;
    bool belowMargins_;
    int left_;
    graphics::SixelDecoder decoder_;
    int rowsShown_ = 0;
};

class RegisString final : public StringReceiver {
public:
    RegisString(Graphics& graphics, Flow& flow) : graphics_(graphics), flow_(flow) {}

    std::size_t put(std::string_view bytes) override { return graphics_.feedRegis(bytes, flow_); }
    void end(bool /*whole*/) override { graphics_.showRegis(); }

private:
    Graphics& graphics_;
    Flow& flow_;
};

class KittyString final : public StringReceiver {
public:
    KittyString(Graphics& graphics, Flow& flow) : graphics_(graphics), flow_(flow) {}

    std::size_t put(std::string_view bytes) override {
        graphics_.kitty().feed(bytes);
        return bytes.size();
    }
    void end(bool whole) override {
        if (whole) {
            flow_.noteEffort(graphics_.kitty().finish());
            graphics_.keepToQuota(true);
        } else {
            graphics_.kitty().cancel();
        }
    }

private:
    Graphics& graphics_;
    Flow& flow_;
};

void openSixel(const Sequence& sequence, Graphics& graphics, Pictures& pictures, Page& page,
               const Modes& modes, const Palette& palette, const Options& options,
               OpenedString& opened) {
    if (graphics.hasSixel() && !page.diverted()) {
        opened = std::make_unique<SixelString>(sequence, graphics, pictures, page, modes,
                                               palette.colours.resolve(DynamicColour::background),
                                               options.graphics.incremental);
    }
}

void openRegis(const Sequence& sequence, Graphics& graphics, const Page& page, Flow& flow,
               OpenedString& opened) {
    if (graphics.hasRegis() && !page.diverted()) {
        graphics.beginRegis(sequence.get(0));
        opened = std::make_unique<RegisString>(graphics, flow);
    }
}

void openKitty(Graphics& graphics, Flow& flow, const Options& options, OpenedString& opened) {
    if (options.graphics.kitty) {
        opened = std::make_unique<KittyString>(graphics, flow);
    }
}

void graphicsAttribute(const Sequence& sequence, Graphics& graphics, const Pictures& pictures,
                       const grid::Buffer& buffer, Replies& replies) {
    enum Item { registers = 1, sixelSize, regisSize };
    enum Action { read = 1, reset, set, readMost };
    enum Outcome { success, badItem, badAction, failure };
    const int item = sequence.get(0);
    const int action = sequence.get(1);
    const int value = sequence.get(2);
    const bool changes = action == reset || action == set;
    const bool present =
        (item != regisSize && graphics.hasSixel()) || (item != sixelSize && graphics.hasRegis());
    const bool badCount = action == set && (value < 2 || value > graphics::maxColourRegisters);

    if (item < registers || item > regisSize) {
        replies.csi("?{};{}S", item, int{badItem});
    } else if (action < read || action > readMost) {
        replies.csi("?{};{}S", item, int{badAction});
    } else if (!present || (item == registers ? badCount : changes)) {
        replies.csi("?{};{}S", item, int{failure});
    } else if (item == registers) {
        if (changes) {
            graphics.setRegisterCount(action == set ? value : 0);
        }
        replies.csi("?{};{};{}S", item, int{success},
                    action == readMost ? graphics::maxColourRegisters : graphics.registerCount());
    } else {
        base::PixelSize size = item == sixelSize ? graphics.maxSize() : graphics.regisSize();
        if (item == sixelSize && action == read) {
            const base::PixelSize cell = pictures.cellSize();
            size = {std::min(size.width, buffer.size().columns * cell.width),
                    std::min(size.height, buffer.size().rows * cell.height)};
        }
        replies.csi("?{};{};{};{}S", item, int{success}, size.width, size.height);
    }
}

constexpr Control graphicsTable[] = {
    streaming({dcs("q"), "DECSIXEL", "Show a sixel image", run<openSixel>}),
    streaming({dcs("p"), "ReGIS", "Draw with ReGIS", run<openRegis>}),
    streaming({apc('G'), "", "Send, place or delete an image in kitty's protocol", run<openKitty>}),
    {csi("?S"), "XTSMGRAPHICS", "Report or set the colour registers, or report the largest image",
     run<graphicsAttribute>},
};

} // namespace

std::span<const Control> graphicsControls() {
    return graphicsTable;
}

} // namespace glass::vt
