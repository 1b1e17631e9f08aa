#include "x11/atoms.hpp"

#include <array>
#include <cstddef>

namespace glass::x11 {

Atoms::Atoms(::Display* display) {
    struct Entry {
        Atom Atoms::* member;
        const char* name;
    };
    static constexpr auto entries = std::to_array<Entry>({
        {&Atoms::wmProtocols, "WM_PROTOCOLS"},
        {&Atoms::wmDeleteWindow, "WM_DELETE_WINDOW"},
        {&Atoms::wmState, "WM_STATE"},
        {&Atoms::wmChangeState, "WM_CHANGE_STATE"},
        {&Atoms::wmClientLeader, "WM_CLIENT_LEADER"},
        {&Atoms::wmLocaleName, "WM_LOCALE_NAME"},
        {&Atoms::wmWindowRole, "WM_WINDOW_ROLE"},
        {&Atoms::smClientId, "SM_CLIENT_ID"},
        {&Atoms::netSupported, "_NET_SUPPORTED"},
        {&Atoms::netSupportingWmCheck, "_NET_SUPPORTING_WM_CHECK"},
        {&Atoms::netActiveWindow, "_NET_ACTIVE_WINDOW"},
        {&Atoms::netStartupId, "_NET_STARTUP_ID"},
        {&Atoms::netStartupInfo, "_NET_STARTUP_INFO"},
        {&Atoms::netStartupInfoBegin, "_NET_STARTUP_INFO_BEGIN"},
        {&Atoms::netFrameExtents, "_NET_FRAME_EXTENTS"},
        {&Atoms::netWmName, "_NET_WM_NAME"},
        {&Atoms::netWmIconName, "_NET_WM_ICON_NAME"},
        {&Atoms::netWmIcon, "_NET_WM_ICON"},
        {&Atoms::netWmPid, "_NET_WM_PID"},
        {&Atoms::netWmPing, "_NET_WM_PING"},
        {&Atoms::netWmState, "_NET_WM_STATE"},
        {&Atoms::netWmStateFullscreen, "_NET_WM_STATE_FULLSCREEN"},
        {&Atoms::netWmStateMaximizedHorz, "_NET_WM_STATE_MAXIMIZED_HORZ"},
        {&Atoms::netWmStateMaximizedVert, "_NET_WM_STATE_MAXIMIZED_VERT"},
        {&Atoms::netWmUserTime, "_NET_WM_USER_TIME"},
        {&Atoms::netWmWindowType, "_NET_WM_WINDOW_TYPE"},
        {&Atoms::netWmWindowTypeNormal, "_NET_WM_WINDOW_TYPE_NORMAL"},
        {&Atoms::netWmWindowTypeDialog, "_NET_WM_WINDOW_TYPE_DIALOG"},
        {&Atoms::netWmWindowTypePopupMenu, "_NET_WM_WINDOW_TYPE_POPUP_MENU"},
        {&Atoms::xembed, "_XEMBED"},
        {&Atoms::xembedInfo, "_XEMBED_INFO"},
        {&Atoms::ximServers, "XIM_SERVERS"},
        {&Atoms::ximConnect, "_XIM_XCONNECT"},
        {&Atoms::ximProtocol, "_XIM_PROTOCOL"},
        {&Atoms::ximMoreData, "_XIM_MOREDATA"},
        {&Atoms::locales, "LOCALES"},
        {&Atoms::transport, "TRANSPORT"},
        {&Atoms::xtermControl, "XTERM_CONTROL"},
        {&Atoms::screenResources, "SCREEN_RESOURCES"},
        {&Atoms::clipboard, "CLIPBOARD"},
        {&Atoms::targets, "TARGETS"},
        {&Atoms::multiple, "MULTIPLE"},
        {&Atoms::timestamp, "TIMESTAMP"},
        {&Atoms::incr, "INCR"},
        {&Atoms::atomPair, "ATOM_PAIR"},
        {&Atoms::text, "TEXT"},
        {&Atoms::compoundText, "COMPOUND_TEXT"},
        {&Atoms::utf8String, "UTF8_STRING"},
        {&Atoms::xdndAware, "XdndAware"},
        {&Atoms::xdndEnter, "XdndEnter"},
        {&Atoms::xdndPosition, "XdndPosition"},
        {&Atoms::xdndStatus, "XdndStatus"},
        {&Atoms::xdndLeave, "XdndLeave"},
        {&Atoms::xdndDrop, "XdndDrop"},
        {&Atoms::xdndFinished, "XdndFinished"},
        {&Atoms::xdndSelection, "XdndSelection"},
        {&Atoms::xdndTypeList, "XdndTypeList"},
        {&Atoms::xdndActionCopy, "XdndActionCopy"},
        {&Atoms::plainText, "text/plain"},
        {&Atoms::plainTextUtf8, "text/plain;charset=utf-8"},
        {&Atoms::uriList, "text/uri-list"},
        {&Atoms::terminalBell, "TerminalBell"},
        {&Atoms::frameFence, "_GLASSTERM_FRAME"},
        {&Atoms::transfer, "_GLASSTERM_TRANSFER"},
        {&Atoms::clock, "_GLASSTERM_CLOCK"},
    });
    static_assert(entries.size() * sizeof(Atom) == sizeof(Atoms));

    std::array<char*, entries.size()> names{};
    std::array<Atom, entries.size()> atoms{};
    for (std::size_t i = 0; i < entries.size(); ++i) {
        names[i] = const_cast<char*>(entries[i].name);
    }
    XInternAtoms(display, names.data(), static_cast<int>(names.size()), False, atoms.data());
    for (std::size_t i = 0; i < entries.size(); ++i) {
        this->*entries[i].member = atoms[i];
    }
}

} // namespace glass::x11
