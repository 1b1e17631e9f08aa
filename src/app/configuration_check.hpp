#pragma once

#include "config/check.hpp"
#include "view/desktop/front_end.hpp"

namespace glass::app {

/// -check: the mistakes in the configuration, with those in its fonts and its bindings.
std::vector<config::Problem> findMistakes(const config::CommandLine& line,
                                          view::FrontEnd& frontEnd);

} // namespace glass::app
