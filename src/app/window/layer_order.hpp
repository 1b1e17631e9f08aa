#pragma once

#include "app/layer.hpp"

#include <array>

namespace glass::app {

class PaneHost;
class PopupMenu;
class Toolbar;

/// What a pane shows over its text, from the bottom up.
std::array<SceneLayer*, 8> sceneLayersOf(PaneHost& host);

/// Who is offered an event, in order, before the bindings are. Some may be null.
std::array<InputLayer*, 8> inputLayersOf(Toolbar& toolbar, PopupMenu& popup, PaneHost& host);

} // namespace glass::app
