#pragma once

#include "input/events.hpp"

#include <algorithm>
#include <vector>

namespace glass::app {

/// Something that may take a window's events before its bindings do. Each call returns whether the
/// event is used up.
class InputLayer {
public:
    virtual ~InputLayer() = default;
    virtual bool takeKey(const input::KeyEvent& /*event*/) { return false; }
    virtual bool takePointer(const input::PointerEvent& /*event*/) { return false; }
};

/// Offers each event to its layers, the latest first, until one takes it.
class InputLayers {
public:
    /// The layer must outlive the event loop's turns.
    void add(InputLayer& layer) { layers_.insert(layers_.begin() + foremost_, &layer); }
    /// For a menu, which comes before the others whenever they are added.
    void addForemost(InputLayer& layer) {
        layers_.insert(layers_.begin(), &layer);
        ++foremost_;
    }

    bool take(const input::KeyEvent& event) {
        return std::ranges::any_of(std::vector(layers_),
                                   [&](InputLayer* layer) { return layer->takeKey(event); });
    }
    bool take(const input::PointerEvent& event) {
        return std::ranges::any_of(std::vector(layers_),
                                   [&](InputLayer* layer) { return layer->takePointer(event); });
    }

private:
    /// Copied for each event, as a layer may add another.
    std::vector<InputLayer*> layers_;
    int foremost_ = 0;
};

} // namespace glass::app
