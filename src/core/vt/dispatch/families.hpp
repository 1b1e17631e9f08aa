#pragma once

#include "vt/dispatch/control_table.hpp"

#include <span>

namespace glass::vt {

std::span<const Control> charsetControls();
std::span<const Control> colourControls();
std::span<const Control> cursorControls();
std::span<const Control> desktopControls();
std::span<const Control> deviceControls();
std::span<const Control> editingControls();
std::span<const Control> graphicsControls();
std::span<const Control> keyboardControls();
std::span<const Control> layoutControls();
std::span<const Control> modeControls();
std::span<const Control> mouseControls();
std::span<const Control> printControls();
std::span<const Control> rectangleControls();
std::span<const Control> renditionControls();
std::span<const Control> reportControls();
std::span<const Control> shellControls();
std::span<const Control> vt52Controls();
std::span<const Control> windowControls();

} // namespace glass::vt
