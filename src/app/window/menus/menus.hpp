#pragma once

#include "app/window/menus/menu_table.hpp"
#include "app/window/menus/popup_menu.hpp"
#include "app/window/tabs/pane_set.hpp"
#include "app/window/window_fonts.hpp"
#include "base/colour.hpp"
#include "config/configuration.hpp"
#include "config/setting.hpp"
#include "font/font_loader.hpp"
#include "font/glyph_cache.hpp"
#include "widgets/menu.hpp"
#include "widgets/widget_drawing.hpp"

#include <functional>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

namespace glass::app {

/// xterm's four menus and that of tabs, each made as it opens from its table and the user's
/// resources. They show and change the current pane.
class Menus {
public:
    using Mark = std::function<void(widgets::MenuItem&, const MenuEntry&)>;

    Menus(const config::Configuration& configuration, base::ColourNames& colourNames,
          WindowFonts& fonts, const PaneSet& panes, Mark mark)
        : configuration_(configuration), colourNames_(colourNames), loader_(fonts.loader()),
          glyphs_(fonts.glyphs()), panes_(panes), mark_(std::move(mark)) {}

    /// The named menu, for any window's PopupMenu. Warns and gives nothing if there is none.
    PopupMenu::Source source(std::string_view name, bool withHeading = true);
    /// What its heading says.
    std::string title(std::string_view name);
    /// The font and colours for another menu; `name` is its widget's, for resources.
    PopupMenu::Contents dress(widgets::Menu menu, std::string_view name);
    /// The text's colours, or those that the resources give a widget.
    widgets::WidgetColours coloursOf(config::Widget widget);

private:
    widgets::Menu make(const MenuDefinition& definition);
    /// Gives the entries their check marks as they now are.
    widgets::Menu marked(widgets::Menu menu, const MenuDefinition& definition);
    void addTabs(widgets::Menu& menu);
    [[nodiscard]] std::string labelOf(std::string_view menu, std::string_view entry,
                                      std::string_view usual) const;
    font::GlyphCache& glyphsOf(config::Widget widget);

    const config::Configuration& configuration_;
    base::ColourNames& colourNames_;
    font::FontLoader& loader_;
    font::GlyphCache& glyphs_;
    const PaneSet& panes_;
    Mark mark_;
    /// By whether it is scalable, and name; null for a font that could not be loaded.
    std::map<std::pair<bool, std::string>, std::unique_ptr<font::GlyphCache>> fonts_;
};

} // namespace glass::app
