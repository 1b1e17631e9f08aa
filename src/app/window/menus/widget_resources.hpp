#pragma once

#include "config/setting.hpp"
#include "config/sources/resources.hpp"

#include <string_view>

namespace glass::app {

/// The entry for a resource of a menu or a bar, if it names that widget or one of its children.
///
/// A wider pattern, such as "XTerm*background", is meant for the text. The widget then follows the
/// text as it is now, and not as it was at the start.
const config::ResourceEntry* findOwnResource(const config::Resources& resources,
                                             config::Widget widget, std::string_view name,
                                             std::string_view className);

} // namespace glass::app
