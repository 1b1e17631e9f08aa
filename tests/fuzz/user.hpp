#pragma once

#include "base/geometry.hpp"
#include "config/settings/appearance_settings.hpp"
#include "config/settings/selection_settings.hpp"
#include "font/glyph_cache.hpp"
#include "grid/buffer.hpp"
#include "grid/search/matcher.hpp"
#include "grid/search/search.hpp"
#include "input.hpp"
#include "render/drawing_doubles.hpp"
#include "render/renderer.hpp"
#include "render/selection.hpp"
#include "render/viewport.hpp"
#include "vt/headless.hpp"
#include "vt/terminal.hpp"

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace glass::fuzz {

/// Someone at a terminal's window, with the parts wired as the application wires them.
class User {
public:
    explicit User(vt::Headless& headless);

    /// Takes the letter of what to do, and then its arguments. Returns whether that was more than
    /// a look, and may have changed the terminal.
    bool act(std::string_view deed);
    void resize(base::GridSize size);
    /// Takes a last look at whatever was begun.
    void leave();

private:
    void select(Choices& choices);
    void checkSelection();
    void startSearch(std::string_view query, bool regex);
    void finishSearch();
    void findLinks();
    void toggleMode(Choices& choices);
    void point(Choices& choices);
    void type(Choices& choices);
    void draw();
    [[nodiscard]] std::unique_ptr<grid::Matcher> matcher() const;

    vt::Terminal& terminal_;
    const grid::Buffer& buffer_;
    render::Viewport viewport_{buffer_};
    const config::SelectionSettings selectionSettings_{.on4Clicks = "group", .on5Clicks = "page"};
    render::Selection selection_{buffer_, selectionSettings_};
    std::uint32_t milliseconds_ = 0;

    std::u32string query_;
    bool regex_ = false;
    std::optional<grid::Search> search_;

    struct Display {
        Display() { glyphs.setTypeface(std::make_unique<render::PatternTypeface>(cell)); }

        static constexpr base::PixelSize cell{4, 6};
        config::AppearanceSettings appearance;
        font::GlyphCache glyphs;
        render::Renderer renderer{glyphs};
        render::MemoryPainter painter;
    };
    std::unique_ptr<Display> display_;
};

} // namespace glass::fuzz
