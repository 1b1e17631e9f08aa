#include "app/window/host/scrollbar_bindings.hpp"

namespace glass::app {
namespace {

constexpr std::string_view classicScrollBindings = R"(
    <Btn5Down>: StartScroll(Forward)
    <Btn1Down>: StartScroll(Forward)
    <Btn2Down>: StartScroll(Continuous) MoveThumb() NotifyThumb()
    <Btn3Down>: StartScroll(Backward)
    <Btn4Down>: StartScroll(Backward)
    <Btn2Motion>: MoveThumb() NotifyThumb()
    <BtnUp>: NotifyScroll(Proportional) EndScroll())";

// The wheel and the menus' buttons are left to the text's bindings.
constexpr std::string_view slimScrollBindings = R"(
    ~Ctrl <Btn1Down>: StartScroll(Grip) MoveThumb() NotifyThumb()
    ~Ctrl <Btn2Down>: StartScroll(Grip) MoveThumb() NotifyThumb()
    ~Ctrl <Btn3Down>: StartScroll(Backward)
    <Btn1Motion>: MoveThumb() NotifyThumb()
    <Btn2Motion>: MoveThumb() NotifyThumb()
    <BtnUp>: NotifyScroll(Proportional) EndScroll())";

constexpr std::string_view arrowScrollBindings = R"(
    <Btn1Down>: StartScroll(Part)
    ~Ctrl <Btn2Down>: StartScroll(Grip) MoveThumb() NotifyThumb()
    <Btn1Motion>: MoveThumb() NotifyThumb()
    <Btn2Motion>: MoveThumb() NotifyThumb()
    <BtnUp>: EndScroll())";

} // namespace

std::string_view scrollbarBindings(config::ScrollbarStyle style) {
    using enum config::ScrollbarStyle;
    return style == arrows ? arrowScrollBindings
           : style == slim ? slimScrollBindings
                           : classicScrollBindings;
}

} // namespace glass::app
