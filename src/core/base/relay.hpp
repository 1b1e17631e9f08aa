#pragma once

namespace glass::base {

/// A reference to a listener that can be replaced. Until it is given one, calls go to the
/// interface's own default functions, which do nothing.
template <class Interface>
class Relay {
public:
    Relay() : target_(&nobody()) {}
    Relay(Interface& target) : target_(&target) {}

    Interface* operator->() const { return target_; }
    Interface& operator*() const { return *target_; }

private:
    static Interface& nobody() {
        static Interface stateless;
        return stateless;
    }

    Interface* target_;
};

} // namespace glass::base
