#pragma once

#include "input/events.hpp"
#include "render/scene.hpp"

/// The two ways in which a feature takes part in a window. window/layer_order.cpp has their order.
namespace glass::app {

/// Something that shows in a pane besides the terminal's text.
class SceneLayer {
public:
    virtual ~SceneLayer() = default;

    /// May change the scene before it is drawn.
    virtual void prepare(render::Scene& scene) = 0;
};

/// Something that may take an event before the bindings do. Each call returns whether it did.
class InputLayer {
public:
    virtual ~InputLayer() = default;

    virtual bool takeKey(const input::KeyEvent& /*event*/) { return false; }
    virtual bool takePointer(const input::PointerEvent& /*event*/) { return false; }
};

} // namespace glass::app
