#include "config/setting.hpp"

namespace glass::config {

std::string Setting::qualifiedName() const {
    if (widget == widget::application || widget == widget::vt100) {
        return std::string(name);
    }
    return std::string(widget.names.substr(widget.names.rfind('.') + 1)).append(".").append(name);
}

} // namespace glass::config
