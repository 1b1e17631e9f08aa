#include "config/settings/pane_settings.hpp"

#include "config/binding.hpp"

namespace glass::config {

Table tableOf(PaneSettings& settings) {
    using namespace widget;
    return {
        {vt100, "confirmClose", "ConfirmClose", boolean(settings.confirmClose),
         "ask before closing a pane, a tab or a window of several panes in which a program runs"},
        {vt100, "dimUnfocused", "DimUnfocused", integer(settings.dimUnfocused, 0, 90),
         "how far the text of the other panes in a tab fades, in per cent"},
    };
}

} // namespace glass::config
