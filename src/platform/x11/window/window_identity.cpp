#include "x11/window/window_identity.hpp"

#include "base/diagnostics.hpp"
#include "base/host.hpp"
#include "x11/atoms.hpp"
#include "x11/properties.hpp"

#include <X11/Xatom.h>
#include <array>
#include <clocale>
#include <cstdlib>
#include <fmt/format.h>
#include <unistd.h>

namespace glass::x11 {

::Window windowNamed(::Display* display, std::string_view option, const std::string& spelling) {
    if (spelling.empty()) {
        return None;
    }
    if (spelling == "root") {
        return XDefaultRootWindow(display);
    }
    char* end = nullptr;
    const ::Window parent = std::strtoul(spelling.c_str(), &end, 0);
    XWindowAttributes attributes{};
    if (*end != '\0' || parent >> 29 != 0 ||
        XGetWindowAttributes(display, parent, &attributes) == 0 ||
        attributes.c_class != InputOutput || attributes.root != XDefaultRootWindow(display)) {
        throw base::Failure(fmt::format("{} {}: this screen has no such window", option, spelling));
    }
    return parent;
}

void writeIdentity(const Connection& connection, ::Window window, const ClientIdentity& identity,
                   const config::WindowSettings& settings) {
    ::Display* display = connection.display();
    const auto property = [&](Atom name) { return WindowProperty{display, window, name}; };
    const Atoms& atoms = connection.atoms();
    property(XA_WM_CLASS).setBytes(XA_STRING, identity.name + '\0' + identity.className + '\0');
    property(XA_WM_CLIENT_MACHINE).setBytes(XA_STRING, base::hostName());
    property(atoms.wmLocaleName).setBytes(XA_STRING, std::setlocale(LC_CTYPE, nullptr));
    property(atoms.wmClientLeader).setNumber(XA_WINDOW, identity.leaderOf(window));
    property(atoms.netWmPid).setNumber(XA_CARDINAL, ::getpid());
    property(atoms.wmProtocols)
        .setNumbers(XA_ATOM, std::array{atoms.wmDeleteWindow, atoms.netWmPing});
    const ::Window owner = identity.dialog
                               ? identity.leader
                               : windowNamed(display, "-transient", settings.transientFor);
    if (owner != None) {
        property(XA_WM_TRANSIENT_FOR).setNumber(XA_WINDOW, owner);
    }
    property(atoms.netWmWindowType)
        .setNumber(XA_ATOM,
                   owner != None ? atoms.netWmWindowTypeDialog : atoms.netWmWindowTypeNormal);
    if (!settings.role.empty()) {
        property(atoms.wmWindowRole).setBytes(XA_STRING, settings.role);
    }
    if (identity.leader == None) {
        std::string command;
        for (const std::string& word : identity.command) {
            command += word + '\0';
        }
        // A part of it would be another command.
        if (command.size() <= longestProperty(display)) {
            property(XA_WM_COMMAND).setBytes(XA_STRING, command);
        }
    }
}

} // namespace glass::x11
