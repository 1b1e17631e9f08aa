#include "graphics/regis/macros.hpp"

#include <utility>

namespace glass::graphics::regis {

Macros::Step Macros::push(char byte, bool inString) {
    const int small = byte | 0x20;
    const int letter = small >= 'a' && small <= 'z' ? small - 'a' : -1;
    switch (std::exchange(state_, State::plain)) {
    case State::plain:
        if (byte != '@' || inString) {
            return {.passes = true};
        }
        state_ = State::afterAt;
        break;
    case State::afterAt:
        if (byte == ':') {
            state_ = State::name;
        } else if (byte == '.') {
            *this = {};
        }
        return {.call = letter};
    case State::name:
        defining_ = letter;
        if (letter >= 0) {
            used_ -= std::exchange(bodies_[letter], {}).size();
        }
        state_ = State::body;
        break;
    case State::bodyAfterAt:
        if (byte == ';') {
            break;
        }
        keep('@');
        [[fallthrough]];
    case State::body:
        state_ = byte == '@' ? State::bodyAfterAt : State::body;
        if (byte != '@') {
            keep(byte);
        }
    }
    return {};
}

void Macros::keep(char byte) {
    if (defining_ >= 0 && used_ < macroStorage) {
        bodies_[defining_] += byte;
        ++used_;
    }
}

} // namespace glass::graphics::regis
