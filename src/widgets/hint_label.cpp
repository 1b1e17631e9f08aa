#include "widgets/hint_label.hpp"

namespace glass::widgets {

std::string hintLabel(std::size_t index, std::size_t count, std::string_view letters) {
    std::string label;
    std::size_t labels = 1;
    do {
        label.insert(label.begin(), letters[index / labels % letters.size()]);
        labels *= letters.size();
    } while (labels < count);
    return label;
}

} // namespace glass::widgets
