#pragma once

#include "config/binding.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace glass::config {

/// A place in xterm's tree of widgets, as dotted paths below the application.
struct Widget {
    std::string_view names;
    std::string_view classes;
    bool operator==(const Widget&) const = default;
};

namespace widget {
inline constexpr Widget application{"", ""};
inline constexpr Widget vt100{"vt100", "VT100"};
inline constexpr Widget utf8Fonts{"vt100.utf8Fonts", "VT100.Utf8Fonts"};
inline constexpr Widget scrollbar{"vt100.scrollbar", "VT100.Scrollbar"};
inline constexpr Widget tek4014{"tektronix.tek4014", "TopLevelShell.Tek4014"};
} // namespace widget

/// One resource, and the options that set it. Every text must outlive the row, as literals do.
struct Setting {
    Widget widget;
    std::string_view name;
    std::string_view className;
    Binding binding;
    /// A phrase that starts in lower case and has no full stop; for a boolean, what true does.
    std::string_view help;
    /// Any number of these, with commas between. An option that is in several rows sets them all.
    ///
    ///     -/+ls           -ls for true and +ls for false
    ///     +/-cm           +cm for true and -cm for false
    ///     -leftbar=false  a fixed value
    ///     -fg <colour>    the value is the next argument
    ///     -S<ccn>         the value is the rest of this argument
    std::string_view options = {};

    /// With the widget in front, unless that is the application or vt100: "scrollbar.width".
    [[nodiscard]] std::string qualifiedName() const;
};

/// The rows of a topic, bound to one instance of its struct, and read in this order.
using Table = std::vector<Setting>;

} // namespace glass::config
