#pragma once

#include "base/geometry.hpp"
#include "grid/point.hpp"
#include "grid/rows/style.hpp"
#include "grid/search/search.hpp"
#include "render/scene.hpp"
#include "widgets/line_editor.hpp"
#include "widgets/panel.hpp"

#include <cstddef>
#include <optional>
#include <string>

namespace glass::widgets {

/// The box in the window's corner in which the user types a query. It takes the cursor.
class SearchBar {
public:
    /// The rows that it covers in a window that has room for its frame.
    static constexpr int height = 3;

    LineEditor query;
    bool regex = false;
    /// What is wrong with the query, if anything.
    std::string problem;

    /// Keeps clear of the current match.
    void draw(render::Scene& scene, const grid::Search::Tally& tally,
              std::optional<grid::Range> current);

private:
    void drawField(render::Scene& scene, base::CellPosition at, int width,
                   const std::u32string& status, const grid::Style& accent);

    Panel panel_;
    /// The first character that shows of a query too long for the field.
    std::size_t scrolled_ = 0;
};

} // namespace glass::widgets
