#pragma once

#include "config/setting.hpp"

#include <string>

namespace glass::config {

/// What a gesture selects, and how text is exchanged with other programs.
struct SelectionSettings {
    std::string charClass;
    bool reportCharClass = false;
    int multiClickTime = 250;
    std::string on2Clicks = "word";
    std::string on3Clicks = "line";
    std::string on4Clicks;
    std::string on5Clicks;
    bool cutNewline = true;
    bool cutToBeginningOfLine = true;
    bool trimSelection = false;

    bool selectToClipboard = false;
    bool keepSelection = true;
    bool keepClipboard = false;
    int selectionTimeout = 5000;
    bool i18nSelections = true;
    bool brokenSelections = false;
    std::string eightBitSelectTypes;
    std::string utf8SelectTypes;
    std::string defaultString = "#";
};

Table tableOf(SelectionSettings& settings);

} // namespace glass::config
