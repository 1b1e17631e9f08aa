#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "input/bindings/translations.hpp"
#include "input/events.hpp"
#include "input/held_sets.hpp"
#include "input/keysyms.hpp"

#include <X11/keysym.h>
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <fmt/format.h>
#include <iterator>
#include <string>
#include <string_view>
#include <utility>
#include <vector>
#include <xkbcommon/xkbcommon.h>

namespace glass::input {
namespace {

using PatternKind = EventPattern::Kind;

constexpr int mostRepeats = 100;

struct ModifierName {
    std::string_view name;
    RealModifiers real;
    Buttons buttons = {};
    Keysym left = 0;
    Keysym right = 0;
};

constexpr ModifierName modifierNames[] = {
    {"Shift", {RealModifier::shift}},
    {"s", {RealModifier::shift}},
    {"Lock", {RealModifier::lock}},
    {"l", {RealModifier::lock}},
    {"Ctrl", {RealModifier::control}},
    {"c", {RealModifier::control}},
    {"Mod1", {RealModifier::mod1}},
    {"Mod2", {RealModifier::mod2}},
    {"Mod3", {RealModifier::mod3}},
    {"Mod4", {RealModifier::mod4}},
    {"Mod5", {RealModifier::mod5}},
    {"Button1", {}, {1}},
    {"Button2", {}, {2}},
    {"Button3", {}, {3}},
    {"Button4", {}, {4}},
    {"Button5", {}, {5}},
    {"Meta", {}, {}, XK_Meta_L, XK_Meta_R},
    {"m", {}, {}, XK_Meta_L, XK_Meta_R},
    {"Alt", {}, {}, XK_Alt_L, XK_Alt_R},
    {"a", {}, {}, XK_Alt_L, XK_Alt_R},
    {"Super", {}, {}, XK_Super_L, XK_Super_R},
    {"su", {}, {}, XK_Super_L, XK_Super_R},
    {"Hyper", {}, {}, XK_Hyper_L, XK_Hyper_R},
    {"h", {}, {}, XK_Hyper_L, XK_Hyper_R},
};

struct EventName {
    std::string_view name;
    PatternKind kind;
};

constexpr EventName eventNames[] = {
    {"Key", PatternKind::keyPress},
    {"KeyPress", PatternKind::keyPress},
    {"KeyDown", PatternKind::keyPress},
    {"KeyUp", PatternKind::keyRelease},
    {"KeyRelease", PatternKind::keyRelease},
    {"BtnDown", PatternKind::buttonPress},
    {"ButtonPress", PatternKind::buttonPress},
    {"BtnUp", PatternKind::buttonRelease},
    {"ButtonRelease", PatternKind::buttonRelease},
    {"Motion", PatternKind::motion},
    {"MotionNotify", PatternKind::motion},
    {"PtrMoved", PatternKind::motion},
    {"MouseMoved", PatternKind::motion},
    {"Enter", PatternKind::enter},
    {"EnterWindow", PatternKind::enter},
    {"EnterNotify", PatternKind::enter},
    {"Leave", PatternKind::leave},
    {"LeaveWindow", PatternKind::leave},
    {"LeaveNotify", PatternKind::leave},
    {"FocusIn", PatternKind::focusIn},
    {"FocusOut", PatternKind::focusOut},
};

constexpr std::string_view otherEventNames =
    " Keymap KeymapNotify Expose GrExp GraphicsExpose NoExp NoExpose Visible VisibilityNotify"
    " Create CreateNotify Destroy DestroyNotify Unmap UnmapNotify Map MapNotify MapReq MapRequest"
    " Reparent ReparentNotify Configure ConfigureNotify ConfigureReq ConfigureRequest Grav"
    " GravityNotify ResReq ResizeRequest Circ CirculateNotify CircReq CirculateRequest Prop"
    " PropertyNotify SelClr SelectionClear SelReq SelectionRequest Select SelectionNotify Clrmap"
    " ColormapNotify Message ClientMessage Mapping MappingNotify ";

struct BadLine {
    std::string fault;
};

bool isKeyPattern(const EventPattern& event) {
    return event.kind == PatternKind::keyPress || event.kind == PatternKind::keyRelease;
}

/// Reads one binding, or throws BadLine.
class BindingParser {
public:
    explicit BindingParser(std::string_view line) : rest_(line) {}

    Binding parse() {
        do {
            if (accept('"')) {
                keySequence();
            } else {
                event();
            }
        } while (accept(','));
        expect(':', "after the event");
        for (skipBlanks(); !rest_.empty(); skipBlanks()) {
            action();
        }
        return std::move(binding_);
    }

private:
    void skipBlanks() {
        rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t"), rest_.size()));
    }

    bool acceptHere(char c) {
        const bool found = rest_.starts_with(c);
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    bool accept(char c) {
        skipBlanks();
        return acceptHere(c);
    }

    void expect(char c, std::string_view where) {
        if (!accept(c)) {
            throw BadLine{fmt::format("'{}' is missing {}", c, where)};
        }
    }

    std::string_view take(std::size_t length) {
        const std::string_view taken = rest_.substr(0, length);
        rest_.remove_prefix(taken.size());
        return taken;
    }

    std::string_view until(std::string_view stops) { return take(rest_.find_first_of(stops)); }

    std::string_view word() {
        skipBlanks();
        const auto* end = std::ranges::find_if_not(rest_, [](char c) {
            return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
                   c == '_' || c == '-';
        });
        return take(static_cast<std::size_t>(end - rest_.begin()));
    }

    static Keysym keysymOf(std::string_view name) {
        if (!name.empty() && base::isValidUtf8(name)) {
            if (const auto first = base::decodeUtf8(name);
                static_cast<std::size_t>(first.length) == name.size()) {
                return xkb_utf32_to_keysym(first.code);
            }
        } else if (name.size() == 1) {
            return static_cast<unsigned char>(name[0]); // Latin-1
        }
        if (const auto number = base::parseInteger(name, name.starts_with('0') ? 8 : 10);
            number > 0) {
            return static_cast<Keysym>(*number);
        }
        if (const Keysym keysym = keysymNamed(name); keysym != 0) {
            return keysym;
        }
        throw BadLine{fmt::format("no key is named \"{}\"", name)};
    }

    static void addModifier(EventPattern& event, std::string_view name, bool held) {
        const auto* known = std::ranges::find(modifierNames, name, &ModifierName::name);
        if (known == std::end(modifierNames)) {
            throw BadLine{name.empty() ? std::string("'<' is missing before the event")
                                       : fmt::format("no modifier is named \"{}\"", name)};
        }
        (held ? event.held : event.released) |= known->real;
        (held ? event.heldButtons : event.releasedButtons) |= known->buttons;
        if (known->left != 0) {
            event.named.push_back({known->left, known->right, held});
        }
    }

    void modifiers(EventPattern& event) {
        while (!accept('<')) {
            if (accept('!')) { // NOLINT(bugprone-branch-clone): "None" is another spelling.
                event.exclusive = true;
            } else if (accept(':')) {
                event.exactKeysym = true;
            } else if (const bool held = !accept('~'); accept('@')) {
                const Keysym keysym = keysymOf(word());
                event.named.push_back({keysym, keysym, held});
            } else if (accept('^')) {
                addModifier(event, "Ctrl", held);
            } else if (accept('$')) {
                addModifier(event, "Meta", held);
            } else if (const std::string_view name = word(); name == "None") {
                event.exclusive = true;
            } else if (name != "Any") {
                addModifier(event, name, held);
            }
        }
    }

    /// Btn1Down and its like, for any number of buttons.
    static bool numberedButton(EventPattern& event, std::string_view name) {
        const std::size_t end = name.find_first_not_of("0123456789", 3);
        if (!name.starts_with("Btn") || end == std::string_view::npos) {
            return false;
        }
        const int button = base::parseInteger(name.substr(3, end - 3)).value_or(0);
        const std::string_view what = name.substr(end);
        if (what == "Motion" && button >= 1 && button <= 5) {
            event.kind = PatternKind::motion;
            event.heldButtons |= {button};
        } else if ((what == "Down" || what == "Up") && button >= 1) {
            event.kind = what == "Up" ? PatternKind::buttonRelease : PatternKind::buttonPress;
            event.detail = static_cast<std::uint32_t>(button);
        }
        return event.kind != PatternKind::other;
    }

    static void eventType(EventPattern& event, std::string_view name) {
        if (const auto* known = std::ranges::find(eventNames, name, &EventName::name);
            known != std::end(eventNames)) {
            event.kind = known->kind;
        } else if (name == "Ctrl" || name == "Meta" || name == "Shift") {
            event.kind = PatternKind::keyPress;
            addModifier(event, name, true);
        } else if (name == "BtnMotion") {
            event.kind = PatternKind::motion;
            event.anyButton = true;
        } else if (!numberedButton(event, name) &&
                   otherEventNames.find(fmt::format(" {} ", name)) == std::string_view::npos) {
            throw BadLine{fmt::format("no event is named \"{}\"", name)};
        }
    }

    void detail(EventPattern& event) {
        skipBlanks();
        std::string_view name = acceptHere('\\') ? take(1) : until(",: \t");
        if (name.empty()) {
            return;
        }
        if (isKeyPattern(event)) {
            event.detail = keysymOf(name);
        } else if (event.kind == PatternKind::buttonPress ||
                   event.kind == PatternKind::buttonRelease) {
            const auto button = base::parseInteger(name.substr(name.starts_with("Button") ? 6 : 0));
            if (button.value_or(0) < 1) {
                throw BadLine{fmt::format("no button is named \"{}\"", name)};
            }
            event.detail = static_cast<std::uint32_t>(*button);
        }
    }

    void event() {
        EventPattern event;
        modifiers(event);
        eventType(event, word());
        expect('>', "after the event's name");
        std::ranges::sort(event.named);
        int count = 1;
        bool orMore = false;
        if (rest_.size() > 1 && rest_[1] >= '0' && rest_[1] <= '9' && acceptHere('(')) {
            count = base::parseInteger(word()).value_or(0);
            if (count < 1 || count > mostRepeats) {
                throw BadLine{fmt::format("a repeat count must be from 1 to {}", mostRepeats)};
            }
            orMore = accept('+');
            expect(')', "after the repeat count");
        }
        detail(event);
        repeat(event, count, orMore);
    }

    /// Expands a repeat count into events: a double click is a press, a release and a press.
    void repeat(const EventPattern& event, int count, bool orMore) {
        std::vector<EventPattern>& events = binding_.events;
        if (count == 1) {
            events.push_back(event);
            return;
        }
        const bool key = isKeyPattern(event);
        const bool paired = key || event.kind == PatternKind::buttonPress ||
                            event.kind == PatternKind::buttonRelease;
        EventPattern press = event;
        EventPattern release = event;
        if (paired) {
            press.kind = key ? PatternKind::keyPress : PatternKind::buttonPress;
            release.kind = key ? PatternKind::keyRelease : PatternKind::buttonRelease;
        }
        for (int i = 1; i <= count; ++i) {
            events.push_back(press);
            press.timed = true;
            if (paired && (i < count || event.kind == release.kind)) {
                events.push_back(release);
            }
        }
        binding_.repeating = !orMore ? 0 : paired ? 2 : 1;
    }

    void keySequence() {
        do {
            EventPattern event;
            event.kind = PatternKind::keyPress;
            event.exactKeysym = true;
            if (acceptHere('^')) {
                addModifier(event, "Ctrl", true);
            } else if (acceptHere('$')) {
                addModifier(event, "Meta", true);
            }
            acceptHere('\\');
            if (rest_.empty()) {
                throw BadLine{"the key sequence has no closing quote"};
            }
            event.detail = keysymOf(take(static_cast<std::size_t>(base::decodeUtf8(rest_).length)));
            binding_.events.push_back(std::move(event));
        } while (!acceptHere('"'));
    }

    std::string quotedArgument() {
        std::string text;
        while (!acceptHere('"')) {
            if (rest_.empty()) {
                throw BadLine{"an argument has no closing quote"};
            }
            // A backslash is special only before a quote, or before another that ends the string.
            if (rest_.starts_with("\\\"") || rest_.starts_with("\\\\\"")) {
                take(1);
            }
            text += take(1);
        }
        return text;
    }

    void action() {
        ActionCall call{std::string(word()), {}};
        if (call.name.empty()) {
            throw BadLine{fmt::format("\"{}\" is not an action", rest_)};
        }
        expect('(', "after " + call.name);
        while (!accept(')')) {
            if (rest_.empty()) {
                throw BadLine{"')' is missing after the arguments of " + call.name};
            }
            call.arguments.push_back(acceptHere('"') ? quotedArgument()
                                                     : std::string(until(" \t,)")));
            accept(',');
        }
        binding_.actions.push_back(std::move(call));
    }

    std::string_view rest_;
    Binding binding_;
};

void takeDirective(std::string_view& text, TranslationTable& table,
                   std::vector<std::string>& problems) {
    using Directive = TranslationTable::Directive;
    if (!text.starts_with('#')) {
        return;
    }
    const std::string_view name = text.substr(0, text.find_first_of(" \t\r\n<!~:@\""));
    text.remove_prefix(name.size());
    if (name == "#augment") {
        table.directive = Directive::augment;
    } else if (name != "#replace") {
        // If the directive is misspelt, overriding is the choice that keeps the keyboard working.
        table.directive = Directive::override;
        if (name != "#override") {
            problems.push_back(fmt::format("\"{}\" is not #override, #augment or #replace", name));
        }
    }
}

} // namespace

TranslationTable parseTranslations(std::string_view text, std::vector<std::string>& problems) {
    TranslationTable table;
    text = base::trim(text);
    takeDirective(text, table, problems);
    for (std::string_view line : base::split(text, '\n')) {
        if (line = base::trim(line); line.empty()) {
            continue;
        }
        try {
            table.bindings.push_back(BindingParser(line).parse());
        } catch (const BadLine& bad) {
            problems.push_back(fmt::format("in the binding \"{}\": {}", line, bad.fault));
        }
    }
    return table;
}

} // namespace glass::input
