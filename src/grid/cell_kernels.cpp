#include "grid/cell_kernels.hpp"

#include <algorithm>

namespace glass::grid {

void narrowCells(const Cell* cells, int count, char* bytes) {
    for (int i = 0; i < count; ++i) {
        bytes[i] = static_cast<char>(std::max<std::uint32_t>(cells[i].content, ' '));
    }
}

} // namespace glass::grid
