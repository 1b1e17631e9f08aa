#pragma once

#include <X11/Xlib.h>
#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace glass::x11 {

/// Bytes with the atom that says how to read them.
struct TypedBytes {
    Atom type = None;
    std::string bytes;
};

/// One property of one window. Reading waits for the server; writing does not.
struct WindowProperty {
    ::Display* display;
    ::Window window;
    Atom name;

    /// Nothing if it does not exist. Only a property of 8-bit items has bytes.
    [[nodiscard]] std::optional<TypedBytes> bytes() const;
    /// As bytes(), and deletes the property.
    [[nodiscard]] std::optional<TypedBytes> take() const;
    /// Empty unless it has 32-bit items.
    [[nodiscard]] std::vector<unsigned long> numbers() const;

    void setBytes(Atom type, std::string_view bytes) const;
    void setNumbers(Atom type, std::span<const unsigned long> numbers) const;
    void setNumber(Atom type, unsigned long number) const { setNumbers(type, {&number, 1}); }
    void append(Atom type, std::string_view bytes) const;
    /// Changes nothing, but makes the server send a PropertyNotify with its time.
    void touch() const;
    void remove() const { XDeleteProperty(display, window, name); }
};

/// A ClientMessage of 32-bit items about `subject`.
struct WindowMessage {
    ::Window subject;
    Atom type;
    std::array<unsigned long, 5> data;

    /// To the client that created the subject.
    void send(::Display* display) const;
    void sendToWindowManager(::Display* display) const;
};

/// Bytes in as many ClientMessages about `subject` as they take.
struct ByteMessages {
    ByteMessages(::Window subject, Atom type, std::string_view bytes);
    void send(::Display* display, ::Window to, long mask);

    std::vector<XEvent> events;
};

/// The most bytes that are put in a property with one request.
std::size_t longestProperty(::Display* display);

} // namespace glass::x11
