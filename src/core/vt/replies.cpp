#include "vt/replies.hpp"

namespace glass::vt {

void Replies::dcs(std::string_view body) {
    raw(control('P') + std::string(body) + control('\\'));
}

void Replies::osc(std::string_view body, bool endWithBell) {
    raw(control(']') + std::string(body) + (endWithBell ? "\a" : control('\\')));
}

std::string Replies::control(char final) const {
    if (keyboard_.eightBitControls) {
        return {static_cast<char>(final + 0x40)};
    }
    return {'\033', final};
}

} // namespace glass::vt
