#include "x11/xim/conversation.hpp"

#include "base/strings.hpp"
#include "x11/text_encoding.hpp"

#include <X11/Xutil.h>
#include <algorithm>
#include <bit>
#include <clocale>
#include <fmt/format.h>
#include <langinfo.h>
#include <utility>

namespace glass::x11::xim {
namespace {

constexpr unsigned synchronousFlag = 1;
constexpr unsigned hasTextFlag = 2;
constexpr unsigned hasKeysymFlag = 4;
/// So that the message fits a request of any X server.
constexpr std::size_t longestFontSet = 4096;

/// The server's name for our locale. Any other will do, as the text says what encoding it is in.
std::string chooseLocale(std::string_view offered) {
    const std::string full = std::setlocale(LC_CTYPE, nullptr);
    const std::string codeset = std::string(".") + nl_langinfo(CODESET);
    const std::vector<std::string_view> names = base::split(offered, ',');
    const std::string region = full.substr(0, full.find_first_of(".@"));
    for (const std::string& place : {region == "C" ? "en_US" : region, std::string("en_US")}) {
        const std::string language = place.substr(0, place.find('_'));
        for (const std::string& name : {place + codeset, language + codeset, place, language}) {
            const auto same = [&name](auto other) { return base::equalsIgnoringCase(name, other); };
            if (std::ranges::any_of(names, same)) {
                return name;
            }
        }
    }
    return std::string(base::splitOnce(offered, ',').first.substr(0, UINT8_MAX));
}

std::map<std::string, std::uint16_t, std::less<>> readAttributeIds(Reader list) {
    std::map<std::string, std::uint16_t, std::less<>> ids;
    while (!list.empty()) {
        const std::uint16_t id = list.card16();
        const std::string_view name = list.skip(2).counted();
        list.skip(paddingAfter(2 + name.size()));
        ids.emplace(name, id);
    }
    return ids;
}

std::optional<XIMStyle> chooseStyle(std::string_view wanted, Reader list) {
    std::vector<XIMStyle> offered(list.card16());
    list.skip(2);
    std::ranges::generate(offered, [&list] { return list.card32(); });
    for (const std::string_view item : base::split(wanted, ',')) {
        const std::string name = base::toLower(base::trim(item));
        const XIMStyle style =
            XIMStatusNothing | (name == "root" ? XIMPreeditNothing : XIMPreeditPosition);
        if ((name == "root" || name == "overthespot") && std::ranges::count(offered, style) > 0) {
            return style;
        }
    }
    return std::nullopt;
}

std::uint32_t maskOf(const XKeyEvent& key) {
    return key.type == KeyPress ? KeyPressMask : KeyReleaseMask;
}

} // namespace

Conversation::Conversation(Connection& connection, Atom selection, ::Window owner, ::Window window,
                           const input::InputMethodOptions& options, Listener& listener)
    : connection_(connection), window_(window), options_(options), listener_(listener),
      transport_(connection, selection, owner, *this) {}

void Conversation::connected(std::string_view locales) {
    locale_ = chooseLocale(locales);
    const char order = std::endian::native == std::endian::little ? 'l' : 'B';
    // Version 1.0, and no authentication.
    transport_.send(Opcode::connect, Writer().card8(order).card8(0).card16(1).card16(0).card16(0));
    listener_.advanced();
}

void Conversation::received(Opcode opcode, Reader body) {
    if (opcode == Opcode::registerTriggerKeys) {
        takeTriggers(body.skip(4));
    } else if (opcode == Opcode::setEventMask) {
        forwarded_ = body.skip(4).card32();
        synchronous_ = body.card32();
    } else if (opcode == Opcode::sync) {
        transport_.send(Opcode::syncReply, Writer().bytes(body.bytes(4)));
    } else if (!ready()) {
        continueOpening(opcode, body);
    } else if (opcode == Opcode::forwardEvent) {
        takeKey(body.skip(4));
    } else if (opcode == Opcode::commit) {
        takeText(body.skip(4));
    } else if ((opcode == Opcode::syncReply || opcode == Opcode::triggerNotifyReply ||
                opcode == Opcode::error) &&
               std::exchange(awaitsAnswer_, false)) {
        listener_.keyAnswered();
    }
}

void Conversation::caughtUp() {
    awaitsAnswer_ = false;
    listener_.caughtUp();
}

void Conversation::continueOpening(Opcode opcode, Reader body) {
    const auto name = [](std::string_view text) { return Writer().card8(text.size()).bytes(text); };
    switch (opcode) {
    case Opcode::connectReply: transport_.send(Opcode::open, name(locale_)); break;
    case Opcode::openReply: {
        method_ = body.card16();
        stylesAttribute_ = readAttributeIds(Reader(body.counted()))[XNQueryInputStyle];
        const std::size_t size = body.card16();
        contextAttributes_ = readAttributeIds(Reader(body.skip(2).bytes(size)));
        // As Xlib does: servers send compound text whatever they choose, but uim needs the first.
        const std::string encodings =
            name(nl_langinfo(CODESET)).text() + name("COMPOUND_TEXT").text();
        transport_.send(Opcode::encodingNegotiation,
                        Writer().card16(method_).counted(encodings).pad().card32(0));
        break;
    }
    case Opcode::encodingNegotiationReply:
        transport_.send(Opcode::getImValues,
                        Writer().card16(method_).card16(2).card16(stylesAttribute_));
        break;
    case Opcode::getImValuesReply: createContext(Reader(body.skip(6).counted())); break;
    case Opcode::createIcReply: context_ = body.skip(2).card16(); break;
    case Opcode::error: listener_.ended("refuses the terminal"); return;
    default: return;
    }
    listener_.advanced();
}

void Conversation::createContext(Reader styles) {
    const std::optional<XIMStyle> style = chooseStyle(options_.preeditTypes, styles);
    if (!style) {
        listener_.ended(
            fmt::format("offers none of the preedit types \"{}\"", options_.preeditTypes));
        return;
    }
    std::string values = attribute(XNInputStyle, Writer().card32(*style)) +
                         attribute(XNClientWindow, Writer().card32(window_)) +
                         attribute(XNFocusWindow, Writer().card32(window_));
    overTheSpot_ = (*style & XIMPreeditPosition) != 0;
    if (overTheSpot_) {
        const std::string font =
            attribute(XNFontSet, Writer().counted(options_.font.substr(0, longestFontSet)));
        values += attribute(XNPreeditAttributes, Writer().bytes(spotAttribute() + font));
    }
    transport_.send(Opcode::createIc, Writer().card16(method_).counted(values));
}

void Conversation::takeTriggers(Reader body) {
    for (std::vector<Trigger>* keys : {&onKeys_, &offKeys_}) {
        keys->clear();
        for (Reader list(body.bytes(body.card32())); !list.empty();) {
            keys->push_back({list.card32(), list.card32(), list.card32()});
        }
    }
}

void Conversation::takeKey(Reader body) {
    const unsigned flags = body.card16();
    // The event is as the X protocol has it, where the top bit of the type marks a made-up one.
    XKeyEvent key{
        .type = body.skip(2).card8() & 0x7f, .display = connection_.display(), .window = window_};
    key.keycode = body.card8();
    key.time = body.skip(2).card32();
    key.state = body.skip(20).card16();
    acknowledge(flags);
    if ((key.type == KeyPress || key.type == KeyRelease) && key.keycode != 0) {
        listener_.returned(key);
    }
}

void Conversation::takeText(Reader body) {
    const unsigned flags = body.card16();
    const KeySym keysym = (flags & hasKeysymFlag) != 0 ? body.skip(2).card32() : NoSymbol;
    const std::string text((flags & hasTextFlag) != 0 ? body.counted() : "");
    acknowledge(flags);
    listener_.committed(
        keysym, decodeText(connection_, {connection_.atoms().compoundText, text}).value_or(""));
}

void Conversation::acknowledge(unsigned flags) {
    if ((flags & synchronousFlag) != 0) {
        transport_.send(Opcode::syncReply, addressed());
    }
}

bool Conversation::forwards(const XKeyEvent& key) const {
    return (forwarded_ & maskOf(key)) != 0;
}

std::optional<std::size_t> Conversation::triggerOf(XKeyEvent key) const {
    const std::vector<Trigger>& triggers = forwards(key) ? offKeys_ : onKeys_;
    if (triggers.empty() || key.type != KeyPress) {
        return std::nullopt;
    }
    KeySym keysym = NoSymbol;
    XLookupString(&key, nullptr, 0, &keysym, nullptr);
    const auto found = std::ranges::find_if(triggers, [&](const Trigger& trigger) {
        return trigger.keysym == keysym && (key.state & trigger.mask) == trigger.modifiers;
    });
    return found != triggers.end() ? std::optional(found - triggers.begin()) : std::nullopt;
}

bool Conversation::wants(const XKeyEvent& key) const {
    return forwards(key) || triggerOf(key);
}

void Conversation::forward(const XKeyEvent& key) {
    if (const std::optional<std::size_t> trigger = triggerOf(key)) {
        awaitsAnswer_ = true;
        transport_.send(Opcode::triggerNotify, addressed()
                                                   .card32(forwards(key) ? 1 : 0)
                                                   .card32(*trigger)
                                                   .card32(KeyPressMask | KeyReleaseMask));
        return;
    }
    awaitsAnswer_ = (synchronous_ & maskOf(key)) != 0;
    Writer body = addressed();
    body.card16(awaitsAnswer_ ? synchronousFlag : 0).card16(key.serial >> 16);
    body.card8(key.type).card8(key.keycode).card16(key.serial).card32(key.time);
    body.card32(key.root).card32(key.window).card32(key.subwindow);
    body.card16(key.x_root).card16(key.y_root).card16(key.x).card16(key.y);
    transport_.send(Opcode::forwardEvent, body.card16(key.state).card8(key.same_screen));
}

void Conversation::setFocused(bool focused) {
    transport_.send(focused ? Opcode::setIcFocus : Opcode::unsetIcFocus, addressed());
}

bool Conversation::setSpot(base::PixelPoint spot) {
    if (!overTheSpot_ || std::exchange(spot_, spot) == spot) {
        return false;
    }
    const std::string values = attribute(XNPreeditAttributes, Writer().bytes(spotAttribute()));
    transport_.send(Opcode::setIcValues, addressed().card16(values.size()).card16(0).bytes(values));
    return true;
}

WindowId Conversation::leave() {
    if (ready()) {
        // Without all three, IBus keeps our number and refuses the next client that gets it.
        transport_.send(Opcode::destroyIc, addressed());
        transport_.send(Opcode::close, Writer().card16(method_));
        transport_.send(Opcode::disconnect, {});
    }
    return transport_.leave();
}

Writer Conversation::addressed() const {
    return Writer().card16(method_).card16(context_.value_or(0));
}

std::string Conversation::attribute(std::string_view name, const Writer& value) const {
    const auto id = contextAttributes_.find(name);
    return id != contextAttributes_.end()
               ? Writer().card16(id->second).counted(value.text()).pad().text()
               : std::string();
}

std::string Conversation::spotAttribute() const {
    return attribute(XNSpotLocation, Writer().card16(spot_.x).card16(spot_.y));
}

} // namespace glass::x11::xim
