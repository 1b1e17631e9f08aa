#pragma once

#include "base/geometry.hpp"
#include "graphics/palette.hpp"
#include "grid/buffer.hpp"
#include "grid/point.hpp"
#include "vt/modes.hpp"
#include "vt/options.hpp"
#include "vt/parts/pictures.hpp"
#include "vt/parts/registers.hpp"
#include "vt/replies.hpp"

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string_view>
#include <utility>

namespace glass::graphics {
class KittyGraphics;
namespace regis {
class Interpreter;
struct GlyphMask;
} // namespace regis
} // namespace glass::graphics

namespace glass::vt {

/// Supplies the characters of regisDefaultFont.
using RegisFont =
    std::function<std::optional<graphics::regis::GlyphMask>(char32_t, base::PixelSize)>;

/// The state that sixel, ReGIS and kitty's protocol keep between strings. Each part is made on
/// first use.
class Graphics {
public:
    Graphics(const Options& options, const Modes& modes, const grid::Buffer& buffer,
             Pictures& pictures, Replies& replies);
    ~Graphics();

    [[nodiscard]] bool hasSixel() const;
    [[nodiscard]] bool hasRegis() const;
    /// The largest picture of sixel or ReGIS.
    [[nodiscard]] base::PixelSize maxSize() const;
    [[nodiscard]] base::PixelSize regisSize() const;

    [[nodiscard]] int registerCount() const;
    /// A count of 0 restores the number that the resources give.
    void setRegisterCount(int count);
    /// The registers that a new string starts with.
    [[nodiscard]] graphics::Palette registers() const;
    /// Saves the registers as a string left them, if they are shared between images.
    void keepRegisters(const graphics::Palette& palette);

    void beginRegis(int mode);
    /// Returns how much was taken before the flow needed a break.
    std::size_t feedRegis(std::string_view bytes, Flow& flow);
    /// Lays what ReGIS has drawn since the last call over the screen.
    void showRegis();
    graphics::KittyGraphics& kitty();

    /// Frees the oldest images until the rest fit the quota. The newest image is kept.
    void keepToQuota(bool afterKitty);
    void screenErased();
    void reset();
    /// Called after each piece of output.
    void settle(std::size_t bytes);

    RegisFont regisFont;

private:
    struct Kitty;

    [[nodiscard]] int model() const;
    /// Returns the number of registers that a program or the resources have set, or else
    /// `fallback`.
    [[nodiscard]] int registerCountOr(int fallback) const;

    const Options& options_;
    const Modes& modes_;
    const grid::Buffer& buffer_;
    Pictures& pictures_;
    Replies& replies_;
    int registerCount_ = 0;
    std::optional<graphics::Palette> shared_;
    std::unique_ptr<graphics::regis::Interpreter> regis_;
    /// The screen and its first row when ReGIS last drew.
    std::pair<bool, grid::RowNumber> regisPlace_;
    std::unique_ptr<Kitty> kitty_;
};

} // namespace glass::vt
