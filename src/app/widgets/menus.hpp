#pragma once

#include "app/presenter.hpp"
#include "app/widgets/menu_table.hpp"
#include "app/widgets/popup_menu.hpp"
#include "config/configuration.hpp"

#include <map>

namespace glass::app {

/// xterm's four menus, each made as it opens from its table and the user's resources.
class Menus final : public SceneLayer {
public:
    using Mark = std::function<void(view::MenuItem&, const MenuEntry&)>;

    /// `popup` is the main window's, which is kept up to date with each frame.
    Menus(const config::Configuration& configuration, view::FrontEnd& frontEnd,
          view::GlyphCache& glyphs, const Presenter& presenter, PopupMenu& popup, Mark mark,
          Bindings::Perform perform)
        : configuration_(configuration), frontEnd_(frontEnd), glyphs_(glyphs),
          presenter_(presenter), popup_(popup), mark_(std::move(mark)),
          perform_(std::move(perform)) {}

    /// The named menu, for any window's PopupMenu. Warns and gives nothing if there is none.
    PopupMenu::Source source(std::string_view name, bool withHeading = true);
    /// What its heading says.
    std::string title(std::string_view name);
    /// The font and colours for another menu; `name` is its widget's, for resources.
    PopupMenu::Contents dress(view::Menu menu, std::string_view name);
    /// The text's colours, or those that the resources give a widget.
    view::WidgetColours coloursOf(config::Widget widget);

    void prepare(view::Scene& /*scene*/, view::Renderer& /*renderer*/) override {}
    bool paint(view::Painter& painter, bool textPainted) override;

private:
    view::Menu make(const MenuDefinition& definition);
    [[nodiscard]] std::string labelOf(std::string_view menu, std::string_view entry,
                                      std::string_view usual) const;
    view::GlyphCache& glyphsOf(config::Widget widget);

    const config::Configuration& configuration_;
    view::FrontEnd& frontEnd_;
    view::GlyphCache& glyphs_;
    const Presenter& presenter_;
    PopupMenu& popup_;
    Mark mark_;
    Bindings::Perform perform_;
    /// By whether it is scalable, and name; null for a font that could not be loaded.
    std::map<std::pair<bool, std::string>, std::unique_ptr<view::GlyphCache>> fonts_;
};

} // namespace glass::app
