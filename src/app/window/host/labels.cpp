#include "app/window/host/labels.hpp"

namespace glass::app {

void Labels::setCurrent(bool current) {
    current_ = current;
    if (current) {
        setIconName(titles_.get(vt::Titles::Which::iconName));
        setTitle(titles_.get(vt::Titles::Which::title));
        window_.pointer().setShape(pointerShape_);
    }
}

void Labels::setTitle(std::string_view text) {
    if (current_) {
        window_.setTitle(text);
    }
}

void Labels::setIconName(std::string_view text) {
    if (current_ && window_.icon() != nullptr) {
        window_.icon()->setIconName(text);
    }
}

void Labels::setIcon(std::string_view name) {
    if (current_ && window_.icon() != nullptr) {
        window_.icon()->setIcon(name);
    }
}

void Labels::setPointerShape(std::string_view name) {
    pointerShape_ = name;
    if (current_) {
        window_.pointer().setShape(name);
    }
}

void Labels::setProperty(std::string_view name, std::optional<std::string_view> value) {
    if (current_ && window_.properties() != nullptr) {
        window_.properties()->setProperty(name, value);
    }
}

} // namespace glass::app
