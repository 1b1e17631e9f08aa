#pragma once

#include "config/setting.hpp"

#include <string>

namespace glass::config {

struct Settings;

/// xwsh's menu, selection gestures and filter commands.
struct XwshInterfaceSettings {
    bool noMenu = false;
    bool overFirst = false;
    bool noQuickSend = false;
    bool highlightUrls = false;
    std::string selectDownMap = R"(Control: func("SelectURL"); Shift: func("BeginExtendSelect");)";
    std::string selectDragMap = R"(Control: func("DoNothing"); Shift: func("NormalDragSelect");)";
    std::string selectUpMap = R"(Control: func("DoFilter1");)";
    std::string filterCommands[3] = {"", "xdg-open %s", "echo %s"};
};

/// The table also has the rows for what xwsh adds to the window, the scrollbar and the bindings.
Table xwshInterfaceTable(Settings& settings);

} // namespace glass::config
