#pragma once

#include "base/geometry.hpp"
#include "grid/point.hpp"
#include "grid/rows/row.hpp"
#include "grid/rows/style.hpp"
#include "render/scene.hpp"

#include <initializer_list>
#include <map>
#include <string_view>
#include <vector>

namespace glass::widgets {

/// Writes the terminal's own text over a scene's rows, which it leaves as they are.
class Panel {
public:
    /// To be called for each frame, before write(). The scene then refers to this panel.
    void layOver(render::Scene& scene);

    /// Cuts off what does not fit in the row, and returns the column after the text.
    int write(base::CellPosition at, std::u32string_view text, const grid::Style& style,
              render::Emphasis emphasis = {render::Emphasis::Kind::plain});

    void addAttributes(const grid::Range& range, std::initializer_list<grid::Attribute> attributes);

    /// The scene's rows without a status line.
    [[nodiscard]] int rows() const {
        return static_cast<int>(rows_.size()) - (scene_->hasStatusLine ? 1 : 0);
    }

private:
    grid::Row& ownRow(int index);

    render::Scene* scene_ = nullptr;
    std::vector<const grid::Row*> rows_;
    std::map<int, grid::Row> copies_;
};

} // namespace glass::widgets
