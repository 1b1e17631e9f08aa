#include "base/strings.hpp"
#include "base/transfer_encoding.hpp"
#include "base/utf8.hpp"
#include "input/encoding/paste.hpp"
#include "vt/dispatch/control.hpp"
#include "vt/dispatch/control_table.hpp"
#include "vt/host.hpp"
#include "vt/options.hpp"
#include "vt/parser/sequence.hpp"
#include "vt/parts/registers.hpp"
#include "vt/permissions.hpp"
#include "vt/replies.hpp"

#include <cstddef>
#include <fmt/format.h>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace glass::vt {
namespace {

void changeProperty(const Sequence& sequence, LabelPort& labels, PropertyNames& names,
                    const Permissions& permissions) {
    const auto [name, value] = base::splitOnce(sequence.payload, '=');
    if (name.empty() || !permissions.allows(WindowOp::setProperty)) {
        return;
    }
    if (name.size() == sequence.payload.size()) {
        labels.setProperty(name, std::nullopt);
    } else if (names.used.size() < PropertyNames::capacity || names.used.contains(name)) {
        names.used.emplace(name);
        labels.setProperty(name, value);
    }
}

void changeIcon(const Sequence& sequence, LabelPort& labels, const Permissions& permissions) {
    // This makes the terminal read a file, so permission to set titles is not enough.
    if (permissions.allowsAll(permissions.window)) {
        labels.setIcon(sequence.payload);
    }
}

void changePointerShape(const Sequence& sequence, LabelPort& labels) {
    labels.setPointerShape(sequence.payload);
}

void changeFont(const Sequence& sequence, FontPort& fonts, const Permissions& permissions,
                Replies& replies) {
    if (!sequence.payload.starts_with('?')) {
        if (permissions.allows(FontOp::setFont) && !base::hasControls(sequence.payload)) {
            fonts.setFont(sequence.payload);
        }
    } else if (permissions.allows(FontOp::getFont)) {
        const std::optional<std::string> font = fonts.describeFont(sequence.payload.substr(1));
        replies.osc(font ? "50;" + *font : "50", sequence.endedByBell);
    }
}

/// Like xterm, this skips whatever is not base64, such as the blanks of an indented here-document.
std::optional<std::string> selectionText(std::string_view data) {
    std::string digits(data);
    std::erase_if(digits, [](char c) {
        const bool letter = (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
        return !letter && (c < '/' || c > '9') && c != '+' && c != '=';
    });
    const std::optional<std::string> text = base::decodeBase64(digits);
    return text == "" ? std::nullopt : text;
}

void changeSelection(const Sequence& sequence, SelectionPort& selections, const Options& options,
                     const Permissions& permissions, Replies& replies) {
    const auto [listed, data] = base::splitOnce(sequence.payload, ';');
    if (listed.size() == sequence.payload.size()) {
        return;
    }
    std::string names;
    for (const char name : listed.empty() ? std::string_view(options.unnamedSelections) : listed) {
        if (std::string_view("cpqs01234567").find(name) != std::string_view::npos &&
            names.find(name) == std::string::npos) {
            names += name;
        }
    }
    if (data != "?") {
        if (permissions.allows(WindowOp::setSelection)) {
            selections.setSelections(names, selectionText(data));
        }
    } else if (permissions.allows(WindowOp::getSelection)) {
        selections.readSelection(
            names, [&replies, names, bell = sequence.endedByBell](std::string_view text) {
                replies.osc(fmt::format("52;{};{}", names, base::encodeBase64(text)), bell);
            });
    }
}

struct FeatureGroup {
    std::string_view resource;
    Permission Permissions::* permission;
    std::span<const OperationName> operations;
};

constexpr FeatureGroup featureGroups[] = {
    {"allowColorOps", &Permissions::colour, colourOpNames},
    {"allowFontOps", &Permissions::font, fontOpNames},
    {"allowMouseOps", &Permissions::mouse, mouseOpNames},
    {"allowPasteControls", nullptr, {}},
    {"allowTcapOps", &Permissions::tcap, tcapOpNames},
    {"allowTitleOps", &Permissions::title, {}},
    {"allowWindowOps", &Permissions::window, windowOpNames},
};

void addToList(std::string& list, std::string_view item) {
    list += list.find(';') == std::string::npos ? ';' : ',';
    list += item;
}

void reportAllowedGroups(const Sequence& sequence, const Permissions& permissions,
                         SettingsPort& settings, Replies& replies) {
    std::string list = "60";
    for (const FeatureGroup& group : featureGroups) {
        if (group.permission != nullptr ? permissions.allowsAll(permissions.*group.permission)
                                        : settings.resourceValue(group.resource) == "true") {
            addToList(list, group.resource);
        }
    }
    replies.osc(list, sequence.endedByBell);
}

void reportOperations(const Sequence& sequence, const Permissions& permissions,
                      SettingsPort& settings, Replies& replies) {
    const bool onlyDisallowed = sequence.id == 61;
    const std::string_view asked =
        sequence.payload == "allowWinOps" ? "allowWindowOps" : sequence.payload;
    std::string list = std::to_string(sequence.id);
    for (const FeatureGroup& group : featureGroups) {
        if (!base::equalsIgnoringCase(group.resource, asked)) {
            continue;
        }
        if (group.permission == nullptr) {
            const std::string names =
                onlyDisallowed ? settings.resourceValue("disallowedPasteControls").value_or("")
                               : input::allControlNames();
            list += names.empty() ? "" : ";" + names;
        }
        for (std::size_t bit = 0; bit < group.operations.size(); ++bit) {
            if (!onlyDisallowed || ((permissions.*group.permission).disallowed >> bit & 1) != 0) {
                addToList(list, group.operations[bit].name);
            }
        }
    }
    replies.osc(list, sequence.endedByBell);
}

constexpr Control desktopTable[] = {
    {osc(3), "", "Set or delete a property of the window", runSlow<changeProperty>},
    {oscLetter('I'), "", "Set the icon from an XPM file (Sun)", runSlow<changeIcon>},
    {osc(22), "", "Set the pointer's shape", runSlow<changePointerShape>},
    {osc(46), "", "Name the log file, which only the user may do", nullptr},
    {osc(50), "", "Set or report the font", runSlow<changeFont>},
    {osc(51), "", "Reserved for Emacs", nullptr},
    {osc(52), "", "Set or report a selection", runSlow<changeSelection>},
    {osc(60), "XTQALLOWED", "Report which allow* resources are set", run<reportAllowedGroups>},
    {osc(61), "XTQDISALLOWED", "Report one's disallowed operations", run<reportOperations>},
    {osc(62), "XTQALLOWABLE", "Report all of its operations", run<reportOperations>},
};

} // namespace

std::span<const Control> desktopControls() {
    return desktopTable;
}

} // namespace glass::vt
