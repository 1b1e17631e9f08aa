#pragma once

#include "config/preprocessor/tokens.hpp"

namespace glass::config {

/// Evaluates the expression of an #if, once its macros have been replaced. A name that is left
/// counts as 0. Throws PreprocessingError if it is no expression of C.
bool conditionHolds(const Tokens& tokens);

} // namespace glass::config
