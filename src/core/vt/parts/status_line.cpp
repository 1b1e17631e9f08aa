#include "vt/parts/status_line.hpp"

#include <algorithm>
#include <utility>

namespace glass::vt {

void StatusLine::setType(Type type) {
    if (type != type_) {
        activate(false);
        clear();
        type_ = type;
    }
}

void StatusLine::activate(bool active) {
    if (active == page_.diverted() || (active && type_ != Type::hostWritable)) {
        return;
    }
    std::swap(page_.cursor, parked_.cursor);
    std::swap(page_.pen, parked_.pen);
    if (active) {
        mainMargins_ = page_.margins();
        page_.divertTo(&screen_);
    } else {
        page_.divertTo(nullptr);
        page_.setMargins(mainMargins_);
    }
}

void StatusLine::clear() {
    screen_.clear({});
    if (!active()) {
        parked_ = {};
    }
}

void StatusLine::resize(int columns) {
    screen_.resize({columns, 1});
    parked_.cursor = {0, std::min(parked_.cursor.column, columns - 1)};
}

} // namespace glass::vt
