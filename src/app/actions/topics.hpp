#pragma once

#include "app/actions/action_table.hpp"

#include <span>

namespace glass::app {

std::span<const Action> barActions();
std::span<const Action> findingActions();
std::span<const Action> fontActions();
std::span<const Action> keyboardActions();
std::span<const Action> modeActions();
std::span<const Action> paneActions();
std::span<const Action> printActions();
std::span<const Action> processActions();
std::span<const Action> screenTextActions();
std::span<const Action> scrollingActions();
std::span<const Action> selectionActions();
std::span<const Action> tektronixActions();
std::span<const Action> typingActions();
std::span<const Action> windowActions();
std::span<const Action> xwshInterfaceActions();

} // namespace glass::app
