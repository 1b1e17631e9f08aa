#include "x11/text_encoding.hpp"

#include "base/utf8.hpp"
#include "platform/clipboard_text.hpp"
#include "x11/atoms.hpp"
#include "x11/owned.hpp"

#include <X11/Xatom.h>
#include <X11/Xutil.h>
#include <cuchar>
#include <memory>
#include <span>
#include <utility>

namespace glass::x11 {

namespace {

TypedBytes encodeWithXlib(::Display* display, const std::string& text, XICCEncodingStyle style) {
    char* list = const_cast<char*>(text.c_str());
    XTextProperty property{};
    if (Xutf8TextListToTextProperty(display, &list, 1, style, &property) < 0) {
        // Xlib does not know the locale.
        return encodeLatin1Text(text, "?");
    }
    const XlibMemory<unsigned char> value(property.value);
    return {property.encoding, {reinterpret_cast<const char*>(value.get()), property.nitems}};
}

std::optional<std::string> decodeWithXlib(::Display* display, TypedBytes& text) {
    const XTextProperty property{reinterpret_cast<unsigned char*>(text.bytes.data()), text.type, 8,
                                 text.bytes.size()};
    char** list = nullptr;
    int count = 0;
    if (Xutf8TextPropertyToTextList(display, &property, &list, &count) < 0) {
        return std::nullopt;
    }
    const std::unique_ptr<char*, void (*)(char**)> owner(list, XFreeStringList);
    std::string joined;
    for (const char* piece : std::span(list, count)) {
        joined += piece;
    }
    return joined;
}

} // namespace

TypedBytes encodeIcccmText(const Connection& connection, const std::string& text) {
    // Most text is settled here, which spares loading Xlib's converters.
    if (std::string latin1 = base::utf8ToLatin1(text); base::latin1ToUtf8(latin1) == text) {
        return {XA_STRING, std::move(latin1)};
    }
    return encodeCompoundText(connection, text);
}

TypedBytes encodeCompoundText(const Connection& connection, const std::string& text) {
    return encodeWithXlib(connection.display(), text, XCompoundTextStyle);
}

TypedBytes encodeLatin1Text(std::string_view text, std::string_view substitute) {
    return {XA_STRING, base::utf8ToLatin1(platform::limitToLatin1(text, substitute))};
}

std::optional<std::string> decodeText(const Connection& connection, TypedBytes text) {
    const Atoms& atoms = connection.atoms();
    // By XDND, text/plain is Latin-1, but most programs put UTF-8 there.
    if (text.type == XA_STRING ||
        (text.type == atoms.plainText && !base::isValidUtf8(text.bytes))) {
        return base::latin1ToUtf8(text.bytes);
    }
    if (text.type == atoms.compoundText) {
        return decodeWithXlib(connection.display(), text);
    }
    if (text.type != atoms.utf8String && text.type != atoms.plainTextUtf8 &&
        text.type != atoms.plainText && text.type != atoms.text) {
        return std::nullopt;
    }
    if (base::isValidUtf8(text.bytes)) {
        return std::move(text.bytes);
    }
    return base::toUtf8(base::fromUtf8(text.bytes));
}

std::string localeToUtf8(std::string_view bytes) {
    std::string text;
    std::mbstate_t state{};
    while (!bytes.empty()) {
        char32_t code = 0;
        std::size_t length = std::mbrtoc32(&code, bytes.data(), bytes.size(), &state);
        if (length == 0 || length > bytes.size()) {
            code = static_cast<unsigned char>(bytes[0]);
            length = 1;
            state = {};
        }
        base::appendUtf8(text, code);
        bytes.remove_prefix(length);
    }
    return text;
}

} // namespace glass::x11
