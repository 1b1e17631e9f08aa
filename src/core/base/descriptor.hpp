#pragma once

#include <unistd.h>
#include <utility>

namespace glass::base {

/// Owns a file descriptor.
class Descriptor {
public:
    Descriptor() = default;
    explicit Descriptor(int number) : number_(number) {}
    Descriptor(Descriptor&& other) noexcept : number_(other.release()) {}
    Descriptor& operator=(Descriptor&& other) noexcept {
        reset(other.release());
        return *this;
    }
    ~Descriptor() { reset(); }

    [[nodiscard]] int get() const { return number_; }
    explicit operator bool() const { return number_ >= 0; }

    int release() { return std::exchange(number_, -1); }
    void reset(int number = -1) {
        if (const int old = std::exchange(number_, number); old >= 0) {
            ::close(old);
        }
    }

private:
    int number_ = -1;
};

} // namespace glass::base
