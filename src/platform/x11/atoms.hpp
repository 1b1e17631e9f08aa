#pragma once

#include <X11/Xlib.h>

namespace glass::x11 {

/// The atoms that are not predefined, interned together in one round trip.
struct Atoms {
    explicit Atoms(::Display* display);

    Atom wmProtocols = 0;
    Atom wmDeleteWindow = 0;
    Atom wmState = 0;
    Atom wmChangeState = 0;
    Atom wmClientLeader = 0;
    Atom wmLocaleName = 0;
    Atom wmWindowRole = 0;
    Atom smClientId = 0;
    Atom netSupported = 0;
    Atom netSupportingWmCheck = 0;
    Atom netActiveWindow = 0;
    Atom netStartupId = 0;
    Atom netStartupInfo = 0;
    Atom netStartupInfoBegin = 0;
    Atom netFrameExtents = 0;
    Atom netWmName = 0;
    Atom netWmIconName = 0;
    Atom netWmIcon = 0;
    Atom netWmPid = 0;
    Atom netWmPing = 0;
    Atom netWmState = 0;
    Atom netWmStateFullscreen = 0;
    Atom netWmStateMaximizedHorz = 0;
    Atom netWmStateMaximizedVert = 0;
    Atom netWmUserTime = 0;
    Atom netWmWindowType = 0;
    Atom netWmWindowTypeNormal = 0;
    Atom netWmWindowTypeDialog = 0;
    Atom netWmWindowTypePopupMenu = 0;
    Atom xembed = 0;
    Atom xembedInfo = 0;
    Atom ximServers = 0;
    Atom ximConnect = 0;
    Atom ximProtocol = 0;
    Atom ximMoreData = 0;
    Atom locales = 0;
    Atom transport = 0;
    Atom xtermControl = 0;
    Atom screenResources = 0;
    Atom clipboard = 0;
    Atom targets = 0;
    Atom multiple = 0;
    Atom timestamp = 0;
    Atom incr = 0;
    Atom atomPair = 0;
    Atom text = 0;
    Atom compoundText = 0;
    Atom utf8String = 0;
    Atom xdndAware = 0;
    Atom xdndEnter = 0;
    Atom xdndPosition = 0;
    Atom xdndStatus = 0;
    Atom xdndLeave = 0;
    Atom xdndDrop = 0;
    Atom xdndFinished = 0;
    Atom xdndSelection = 0;
    Atom xdndTypeList = 0;
    Atom xdndActionCopy = 0;
    Atom plainText = 0;
    Atom plainTextUtf8 = 0;
    Atom uriList = 0;
    Atom terminalBell = 0;
    Atom frameFence = 0;
    Atom transfer = 0;
    Atom clock = 0;
};

} // namespace glass::x11
