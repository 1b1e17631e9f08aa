#include "input/bindings/default_bindings.hpp"

#include "base/strings.hpp"

#include <algorithm>
#include <cstddef>
#include <fmt/format.h>
#include <string>
#include <string_view>
#include <vector>

namespace glass::input {
namespace {

struct BindingGroup {
    std::string_view name;
    std::string_view bindings;
};

// The first match wins, so the groups that take any key or button come last.
constexpr BindingGroup defaultGroups[] = {
    {"paging", R"(Shift <Key>Prior: scroll-back(1,halfpage)
                  Shift <Key>Next: scroll-forw(1,halfpage))"},
    {"fullscreen", "Alt <Key>Return: fullscreen()"},
    {"scroll-lock", "<KeyRelease>Scroll_Lock: scroll-lock()"},
    {"shift-fonts", R"(Shift ~Ctrl <Key>KP_Add: larger-vt-font()
                       Shift Ctrl <Key>KP_Add: smaller-vt-font()
                       Shift <Key>KP_Subtract: smaller-vt-font())"},
    {"popup-menu", R"(!Ctrl <Btn1Down>: popup-menu(mainMenu)
                      !Ctrl <Btn2Down>: popup-menu(vtMenu)
                      !Ctrl <Btn3Down>: popup-menu(fontMenu))"},
    {"block-select", "Meta <Btn1Down>: select-start(block)"},
    {"reset", "Meta <Btn2Down>: clear-saved-lines()"},
    {"select", R"(Shift <Key>Select: select-cursor-start() select-cursor-end(SELECT, CUT_BUFFER0)
                  Shift <Key>Insert: insert-selection(SELECT, CUT_BUFFER0)
                  ~Meta <Btn1Down>: select-start()
                  ~Meta <Btn1Motion>: select-extend()
                  ~Ctrl ~Meta <Btn2Down>: ignore()
                  ~Ctrl ~Meta <Btn2Up>: insert-selection(SELECT, CUT_BUFFER0)
                  ~Ctrl ~Meta <Btn3Down>: start-extend()
                  ~Meta <Btn3Motion>: select-extend()
                  <BtnUp>: select-end(SELECT, CUT_BUFFER0))"},
    {"block-select", "Meta <Btn1Motion>: select-extend()"},
    {"wheel-mouse", R"(Ctrl <Btn4Down>: scroll-back(1,halfpage,m)
                       <Btn4Down>: scroll-back(5,line,m)
                       Ctrl <Btn5Down>: scroll-forw(1,halfpage,m)
                       <Btn5Down>: scroll-forw(5,line,m))"},
    {"keypress", R"(~Meta <Key>: insert-seven-bit()
                    Meta <Key>: insert-eight-bit())"},
    {"pointer", R"(<BtnMotion>: pointer-motion()
                   <BtnDown>: pointer-button()
                   <BtnUp>: pointer-button())"},
    {"default", "<BtnDown>: ignore()"},
};

// The ":" makes the size keys follow the layout, so that Ctrl+underscore still reaches programs as
// undo.
constexpr std::string_view modernGroup = R"(
    Ctrl Shift ~Meta <Key>c: copy-selection(CLIPBOARD)
    Ctrl Shift ~Meta <Key>v: insert-selection(CLIPBOARD)
    Ctrl Shift ~Meta <Key>n: spawn-new-terminal()
    Ctrl Shift ~Meta <Key>t: new-tab()
    Ctrl Shift ~Meta <Key>w: close-pane()
    Ctrl Shift ~Meta <Key>Return: split(right)
    Ctrl Shift ~Meta <Key>e: split(down)
    Ctrl Shift ~Meta <Key>m: zoom-pane()
    Ctrl Shift Meta <Key>t: rename-tab()
    Ctrl ~Shift ~Meta <Key>Next: next-tab()
    Ctrl ~Shift ~Meta <Key>Prior: previous-tab()
    Ctrl ~Shift ~Meta <Key>Tab: next-tab()
    Ctrl Shift ~Meta <Key>Tab: previous-tab()
    Ctrl Shift ~Meta <Key>Right: next-tab()
    Ctrl Shift ~Meta <Key>Left: previous-tab()
    Ctrl Shift ~Meta <Key>Next: move-tab(right)
    Ctrl Shift ~Meta <Key>Prior: move-tab(left)
    :Meta ~Ctrl <Key>1: select-tab(1)
    :Meta ~Ctrl <Key>2: select-tab(2)
    :Meta ~Ctrl <Key>3: select-tab(3)
    :Meta ~Ctrl <Key>4: select-tab(4)
    :Meta ~Ctrl <Key>5: select-tab(5)
    :Meta ~Ctrl <Key>6: select-tab(6)
    :Meta ~Ctrl <Key>7: select-tab(7)
    :Meta ~Ctrl <Key>8: select-tab(8)
    :Meta ~Ctrl <Key>9: select-tab(9)
    Ctrl Shift ~Meta <Key>bracketright: focus-pane(next)
    Ctrl Shift ~Meta <Key>bracketleft: focus-pane(previous)
    Ctrl Meta ~Shift <Key>Left: focus-pane(left)
    Ctrl Meta ~Shift <Key>Right: focus-pane(right)
    Ctrl Meta ~Shift <Key>Up: focus-pane(up)
    Ctrl Meta ~Shift <Key>Down: focus-pane(down)
    Ctrl Meta Shift <Key>Left: resize-pane(left)
    Ctrl Meta Shift <Key>Right: resize-pane(right)
    Ctrl Meta Shift <Key>Up: resize-pane(up)
    Ctrl Meta Shift <Key>Down: resize-pane(down)
    Ctrl Shift ~Meta <Key>r: reload()
    Ctrl Shift ~Meta <Key>f: search()
    Ctrl Shift ~Meta <Key>o: open-link-by-label()
    Ctrl Shift ~Meta <Key>y: copy-link-by-label()
    Ctrl Shift ~Meta <Key>z: previous-prompt()
    Ctrl Shift ~Meta <Key>x: next-prompt()
    Ctrl Shift ~Meta <Key>g: select-last-output(SELECT, CLIPBOARD)
    :Ctrl ~Meta <Key>plus: larger-vt-font()
    :Ctrl ~Meta <Key>equal: larger-vt-font()
    :Ctrl ~Meta <Key>minus: smaller-vt-font()
    :Ctrl ~Meta <Key>0: set-vt-font(d))";

// Ctrl with the middle or right button still opens xterm's menus.
constexpr std::string_view xwshButtonGroup = R"(#override
    <Btn1Down>: xwsh-select()
    <Btn1Motion>: xwsh-select()
    <Btn1Up>: xwsh-select()
    ~Ctrl <Btn2Down>: ignore()
    ~Ctrl <Btn2Up>: quick-send()
    ~Ctrl <Btn3Down>: xwsh-menu())";

std::vector<std::string_view> omittedGroups(std::string_view list,
                                            std::vector<std::string>& problems) {
    std::vector<std::string_view> names;
    for (const std::string_view piece : base::split(list, ',')) {
        const std::string start = base::toLower(base::trim(piece));
        const std::size_t before = names.size();
        for (const BindingGroup& group : defaultGroups) {
            if (!start.empty() && group.name.starts_with(start)) {
                names.push_back(group.name);
            }
        }
        if (names.size() == before && !start.empty()) {
            problems.push_back(fmt::format("no group of bindings is named \"{}\"", start));
        }
    }
    return names;
}

} // namespace

TranslationTable defaultTranslations(std::string_view omitted, bool modernBindings,
                                     std::vector<std::string>& problems) {
    const std::vector<std::string_view> leftOut = omittedGroups(omitted, problems);
    TranslationTable table = parseTranslations(modernBindings ? modernGroup : "", problems);
    for (const BindingGroup& group : defaultGroups) {
        if (std::ranges::find(leftOut, group.name) == leftOut.end()) {
            table.merge(parseTranslations(group.bindings, problems),
                        TranslationTable::Directive::augment);
        }
    }
    return table;
}

TranslationTable xwshButtonTranslations(std::vector<std::string>& problems) {
    return parseTranslations(xwshButtonGroup, problems);
}

} // namespace glass::input
