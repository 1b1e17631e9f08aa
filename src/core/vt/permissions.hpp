#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <string_view>

namespace glass::vt {

/// An operation as the disallowed*Ops resources name it. Its bit is its place in the list.
struct OperationName {
    std::string_view name;
    /// The XTWINOPS number that may stand for it, or 0.
    int number = 0;
};

enum class ColourOp { setColour, getColour, getAnsiColour };
inline constexpr OperationName colourOpNames[] = {{"SetColor"}, {"GetColor"}, {"GetAnsiColor"}};

enum class FontOp { setFont, getFont };
inline constexpr OperationName fontOpNames[] = {{"SetFont"}, {"GetFont"}};

enum class TcapOp { setTcap, getTcap };
inline constexpr OperationName tcapOpNames[] = {{"SetTcap"}, {"GetTcap"}};

enum class MouseOp {
    x10,
    locator,
    click,
    highlight,
    buttonMotion,
    anyMotion,
    focus,
    utf8,
    sgr,
    urxvt,
    alternateScroll
};
inline constexpr OperationName mouseOpNames[] = {
    {"X10"},        {"Locator"},  {"VT200Click"}, {"VT200Hilite"}, {"AnyButton"},      {"AnyEvent"},
    {"FocusEvent"}, {"Extended"}, {"SGR"},        {"URXVT"},       {"AlternateScroll"}};

enum class WindowOp {
    restore,
    minimise,
    setPosition,
    setPixelSize,
    raise,
    lower,
    refresh,
    setGridSize,
    maximise,
    fullScreen,
    getState,
    getPosition,
    getPixelSize,
    getGridSize,
    getScreenSize,
    getIconName,
    getTitle,
    pushTitle,
    popTitle,
    setLines,
    setProperty,
    getSelection,
    setSelection,
    getChecksum,
    setChecksum,
    columnMode,
    statusLine
};
inline constexpr OperationName windowOpNames[] = {
    {"RestoreWin", 1},        {"MinimizeWin", 2},      {"SetWinPosition", 3},
    {"SetWinSizePixels", 4},  {"RaiseWin", 5},         {"LowerWin", 6},
    {"RefreshWin", 7},        {"SetWinSizeChars", 8},  {"MaximizeWin", 9},
    {"FullscreenWin", 10},    {"GetWinState", 11},     {"GetWinPosition", 13},
    {"GetWinSizePixels", 14}, {"GetWinSizeChars", 18}, {"GetScreenSizeChars", 19},
    {"GetIconTitle", 20},     {"GetWinTitle", 21},     {"PushTitle", 22},
    {"PopTitle", 23},         {"SetWinLines"},         {"SetXprop"},
    {"GetSelection"},         {"SetSelection"},        {"GetChecksum"},
    {"SetChecksum"},          {"ColumnMode"},          {"StatusLine"}};

template <class Op>
constexpr std::uint64_t operationBits(std::initializer_list<Op> operations) {
    std::uint64_t bits = 0;
    for (const Op operation : operations) {
        bits |= std::uint64_t{1} << static_cast<int>(operation);
    }
    return bits;
}

/// One allow*Ops resource with its disallowed*Ops.
struct Permission {
    bool allowAll;
    /// What is refused unless allowAll is set.
    std::uint64_t disallowed = ~std::uint64_t{0};
    bool operator==(const Permission&) const = default;
};

/// What programs may do beyond the screen.
struct Permissions {
    Permission colour{true};
    Permission font{false};
    Permission mouse{true};
    Permission tcap{true};
    Permission title{true};
    Permission window{
        false, operationBits({WindowOp::getChecksum, WindowOp::getIconName, WindowOp::getSelection,
                              WindowOp::getTitle, WindowOp::setSelection, WindowOp::setProperty})};
    /// If other clients may send us key events, the allow*Ops resources are ignored.
    bool sendEventsAllowed = false;

    [[nodiscard]] bool allows(ColourOp op) const { return allows(colour, static_cast<int>(op)); }
    [[nodiscard]] bool allows(FontOp op) const { return allows(font, static_cast<int>(op)); }
    [[nodiscard]] bool allows(MouseOp op) const { return allows(mouse, static_cast<int>(op)); }
    [[nodiscard]] bool allows(TcapOp op) const { return allows(tcap, static_cast<int>(op)); }
    [[nodiscard]] bool allows(WindowOp op) const { return allows(window, static_cast<int>(op)); }
    [[nodiscard]] bool allowsAll(const Permission& group) const {
        return group.allowAll && !sendEventsAllowed;
    }

private:
    [[nodiscard]] bool allows(const Permission& group, int bit) const {
        return allowsAll(group) || (group.disallowed >> bit & 1) == 0;
    }
};

} // namespace glass::vt
