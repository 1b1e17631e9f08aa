#include "x11/selection/drop_target.hpp"

#include "base/host.hpp"
#include "platform/clipboard_text.hpp"
#include "x11/atoms.hpp"
#include "x11/text_encoding.hpp"

#include <X11/Xatom.h>
#include <algorithm>
#include <chrono>
#include <cstdint>
#include <utility>

namespace glass::x11 {
namespace {

constexpr std::chrono::seconds dropTimeout{5};
constexpr unsigned long xdndVersion = 5;

} // namespace

DropTarget::DropTarget(Connection& connection, ::Window window,
                       std::function<void(std::string)> dropped)
    : connection_(connection), window_(window), dropped_(std::move(dropped)),
      route_(connection.route(window, [this](const XEvent& event) {
          if (event.type == ClientMessage && event.xclient.format == 32) {
              handle(event.xclient);
          }
      })) {
    WindowProperty{connection.display(), window, connection.atoms().xdndAware}.setNumber(
        XA_ATOM, xdndVersion);
}

void DropTarget::handle(const XClientMessageEvent& message) {
    const Atoms& atoms = connection_.atoms();
    const ::Window source = message.data.l[0];
    if (message.message_type == atoms.xdndEnter) {
        source_ = (message.data.l[1] >> 24 & 0xffUL) <= xdndVersion ? source : None;
        chooseTypes(message);
    } else if (source != source_ || source == None) {
        return;
    } else if (message.message_type == atoms.xdndPosition) {
        const bool wanted = !types_.empty();
        WindowMessage{source,
                      atoms.xdndStatus,
                      {window_, wanted ? 1UL : 0UL, 0, 0, wanted ? atoms.xdndActionCopy : None}}
            .send(connection_.display());
    } else if (message.message_type == atoms.xdndLeave) {
        source_ = None;
    } else if (message.message_type == atoms.xdndDrop) {
        source_ = None;
        // A source waits for the end of its drop, even one that a later drop has overtaken.
        if (reader_) {
            finish({});
        }
        dropper_ = source;
        reader_ = std::make_unique<SelectionReader>(
            connection_, atoms.xdndSelection, types_, static_cast<std::uint32_t>(message.data.l[2]),
            dropTimeout,
            [this](SelectionReader::Result result) { finish(std::move(result.data)); });
    }
}

void DropTarget::chooseTypes(const XClientMessageEvent& enter) {
    const Atoms& atoms = connection_.atoms();
    const bool moreThanThree = (enter.data.l[1] & 1) != 0;
    const std::vector<Atom> offered =
        moreThanThree ? WindowProperty{connection_.display(), source_, atoms.xdndTypeList}.numbers()
                      : std::vector<Atom>(enter.data.l + 2, enter.data.l + 5);
    types_ = {atoms.uriList, atoms.utf8String, atoms.plainTextUtf8, atoms.compoundText,
              atoms.text,    XA_STRING,        atoms.plainText};
    std::erase_if(types_, [&](Atom type) { return std::ranges::count(offered, type) == 0; });
}

void DropTarget::finish(std::optional<TypedBytes> data) {
    const Atoms& atoms = connection_.atoms();
    reader_.reset();
    std::string text;
    if (data) {
        text = data->type == atoms.uriList ? platform::urisForShell(data->bytes, base::hostName())
                                           : decodeText(connection_, std::move(*data)).value_or("");
    }
    const bool taken = !text.empty();
    WindowMessage{dropper_,
                  atoms.xdndFinished,
                  {window_, taken ? 1UL : 0UL, taken ? atoms.xdndActionCopy : None}}
        .send(connection_.display());
    if (taken) {
        dropped_(std::move(text));
    }
}

} // namespace glass::x11
