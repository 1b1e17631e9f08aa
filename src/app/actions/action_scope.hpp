#pragma once

#include "app/application.hpp"
#include "app/window/host/pane_host.hpp"
#include "app/window/window.hpp"
#include "base/injection.hpp"

namespace glass::app {

/// The application, window and pane that an action was invoked on. An action is not given this: it
/// names the parts that it needs as its parameters, and base::inject finds them here.
struct ActionScope {
    Application& application;
    Window& window;
    PaneHost& host;

    template <class Part>
    auto& part() {
        return base::findPart<Part>(host.pane().parts(), host.parts(), window.parts(),
                                    application.parts());
    }
};

} // namespace glass::app
