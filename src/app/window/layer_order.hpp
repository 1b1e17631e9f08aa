#pragma once

#include "app/layer.hpp"
#include "render/painter.hpp"

#include <array>

namespace glass::app {

class CloseQuestion;
class Dividers;
class PaneHost;
class PopupMenu;
class TabBar;
class Toolbar;

/// What a window has besides its panes.
struct Chrome {
    Toolbar& toolbar;
    TabBar& tabBar;
    Dividers& dividers;
    CloseQuestion& question;
    PopupMenu& popup;
};

/// What a pane shows over its text, from the bottom up.
std::array<SceneLayer*, 8> sceneLayersOf(PaneHost& host);
/// Paints the chrome, after the panes. Returns whether anything had changed.
bool paintChrome(const Chrome& chrome, render::Painter& painter);

/// An event is offered to the window's layers, then to a pane's, and then to the bindings.
std::array<InputLayer*, 5> inputLayersOf(const Chrome& chrome);
/// Some of these may be null.
std::array<InputLayer*, 6> inputLayersOf(PaneHost& host);

} // namespace glass::app
