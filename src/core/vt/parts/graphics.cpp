#include "vt/parts/graphics.hpp"

#include "graphics/image.hpp"
#include "graphics/kitty_graphics.hpp"
#include "graphics/kitty_placement.hpp"
#include "graphics/placements.hpp"
#include "graphics/regis/interpreter.hpp"

#include <algorithm>
#include <cstdint>
#include <initializer_list>
#include <utility>
#include <vector>

namespace glass::vt {
namespace {

bool isAmong(int model, std::initializer_list<int> models) {
    return std::ranges::find(models, model) != models.end();
}

} // namespace

struct Graphics::Kitty final : graphics::KittyHost {
    Kitty(Pictures& shown, Replies& answers) : pictures(shown), replies(answers) {}

    void sendKittyReply(std::string_view bytes) override { replies.raw(bytes); }
    void addPlacement(const graphics::KittyPlacement& placement) override {
        pictures.place(placement);
    }
    std::vector<std::uint32_t> removePlacements(const graphics::KittyDeletion& deletion) override {
        return pictures.remove(deletion);
    }
    [[nodiscard]] bool hasPlacement(std::uint32_t imageId) const override {
        return pictures.placements().showsImage(imageId);
    }

    Pictures& pictures;
    Replies& replies;
    graphics::KittyGraphics protocol{*this};
};

Graphics::Graphics(const Options& options, const Modes& modes, const grid::Buffer& buffer,
                   Pictures& pictures, Replies& replies)
    : options_(options), modes_(modes), buffer_(buffer), pictures_(pictures), replies_(replies) {}

Graphics::~Graphics() = default;

int Graphics::model() const {
    return options_.graphics.model != 0 ? options_.graphics.model : options_.terminalId;
}

bool Graphics::hasSixel() const {
    return isAmong(model(), {240, 241, 330, 340, 382});
}

bool Graphics::hasRegis() const {
    return isAmong(model(), {125, 240, 241, 330, 340});
}

base::PixelSize Graphics::maxSize() const {
    const base::PixelSize size = options_.graphics.maxSize;
    return size == GraphicsOptions::automatic ? graphics::screenSizeOf(model()) : size;
}

base::PixelSize Graphics::regisSize() const {
    base::PixelSize size = options_.graphics.regisSize;
    size = size == GraphicsOptions::automatic ? graphics::screenSizeOf(model()) : size;
    return {std::min(size.width, maxSize().width), std::min(size.height, maxSize().height)};
}

/// As in xterm, decGraphicsID limits the registers to those of its model, but decTerminalID alone
/// does not.
int Graphics::registerCount() const {
    return registerCountOr(graphics::registerCountOf(options_.graphics.model));
}

int Graphics::registerCountOr(int fallback) const {
    const int count = registerCount_ != 0 ? registerCount_ : options_.graphics.registers;
    return count > 1 ? std::min(count, graphics::maxColourRegisters) : fallback;
}

void Graphics::setRegisterCount(int count) {
    registerCount_ = count;
    if (shared_ && shared_->size() != registerCount()) {
        shared_.reset();
    }
}

graphics::Palette Graphics::registers() const {
    return shared_ && !modes_.privateColours ? *shared_ : graphics::Palette(registerCount());
}

void Graphics::keepRegisters(const graphics::Palette& palette) {
    if (!modes_.privateColours) {
        shared_ = palette;
    }
}

void Graphics::beginRegis(int mode) {
    if (!regis_) {
        // Drawings rely on the model's number of planes, as when they write the complement.
        const graphics::Palette colours(registerCountOr(graphics::registerCountOf(model())));
        regis_ = std::make_unique<graphics::regis::Interpreter>(
            graphics::regis::Settings{regisSize(), colours,
                                      [this](std::string_view bytes) {
                                          if (options_.graphics.regisReports) {
                                              replies_.line(bytes);
                                          }
                                      },
                                      [this](char32_t code, base::PixelSize size) {
                                          // A reload may replace the font while the interpreter
                                          // lives.
                                          return regisFont ? regisFont(code, size) : std::nullopt;
                                      }});
    }
    // The old drawing has moved on with the text, so a change of colours must not bring it back.
    const std::pair place{buffer_.onAlternate(), buffer_.screenTop()};
    if (std::exchange(regisPlace_, place) != place) {
        regis_->screenErased();
    }
    if (!modes_.privateColours) {
        regis_->loadColours(registers());
    }
    regis_->begin(mode);
}

std::size_t Graphics::feedRegis(std::string_view bytes, Flow& flow) {
    if (!regis_) {
        return bytes.size();
    }
    // ReGIS computes each pixel separately, which costs more than copying an image's bytes.
    constexpr std::size_t effortPerPixel = 8;
    const auto [taken, work] = regis_->feed(bytes, Flow::effortBeforeBreak / effortPerPixel);
    flow.noteEffort(work * effortPerPixel);
    if (!modes_.privateColours) {
        shared_ = registers();
        regis_->storeColours(*shared_);
    }
    return taken;
}

void Graphics::showRegis() {
    const auto patch = regis_ ? regis_->takeChanges() : std::nullopt;
    if (!patch) {
        return;
    }
    const base::PixelSize cell = pictures_.cellSize();
    const auto [x, y] = patch->origin;
    const base::CellPosition corner{y / cell.height, x / cell.width};
    const base::PixelSize size = graphics::roundUp(
        {x % cell.width + patch->image.width(), y % cell.height + patch->image.height()}, cell);
    pictures_.paint(graphics::extract(patch->image, {-(x % cell.width), -(y % cell.height),
                                                     size.width, size.height}),
                    corner, false);
    keepToQuota(false);
}

graphics::KittyGraphics& Graphics::kitty() {
    if (!kitty_) {
        kitty_ = std::make_unique<Kitty>(pictures_, replies_);
    }
    return kitty_->protocol;
}

void Graphics::keepToQuota(bool afterKitty) {
    constexpr std::size_t quota = graphics::imageQuota;
    graphics::Placements& placements = pictures_.placements();
    const std::size_t stored = kitty_ ? kitty_->protocol.storedBytes() : 0;
    if (stored + placements.ownedBytes() <= quota) {
        return;
    }
    pictures_.freeUnused();
    // Images that kitty's clients have left behind must not use up the room for all other images.
    placements.shrinkTo(std::max(quota - stored, afterKitty ? 0 : quota / 2), !afterKitty);
    if (kitty_) {
        kitty_->protocol.shrinkTo(quota - placements.ownedBytes());
    }
}

void Graphics::screenErased() {
    pictures_.noteErasure();
    if (regis_) {
        regis_->screenErased();
    }
}

void Graphics::reset() {
    registerCount_ = 0;
    shared_.reset();
    regis_.reset();
    kitty_.reset();
    pictures_.freeUnused();
    pictures_.remove({.images = graphics::KittyDeletion::IdRange{1, ~0U}});
}

void Graphics::settle(std::size_t bytes) {
    showRegis();
    pictures_.noteWork(bytes);
}

} // namespace glass::vt
