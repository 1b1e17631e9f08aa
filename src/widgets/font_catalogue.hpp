#pragma once

#include "font/installed_fonts.hpp"

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace glass::widgets {

/// The installed fonts as lists of families, styles and sizes, with a choice from each.
class FontCatalogue {
public:
    enum List { families, styles, sizes };
    static constexpr int listCount = 3;

    struct Item {
        std::string label;
        /// Whether some font has this and what is chosen in the other lists.
        bool possible = true;
    };

    FontCatalogue(const font::InstalledFonts& fonts, double dotsPerInch);

    [[nodiscard]] const std::vector<Item>& items(int list) const { return items_[list]; }
    [[nodiscard]] std::optional<int> chosen(int list) const;
    /// Other choices that rule this one out give way to the nearest that do not.
    void choose(int list, int index);
    void unchoose(int list);
    /// Chooses as much as is known of a font, given as name() gives it.
    void chooseByName(std::string_view name);
    /// As the font resource takes it; empty until each list has a choice.
    [[nodiscard]] std::string name() const;

    [[nodiscard]] bool showsProportional() const { return proportional_; }
    void showProportional(bool shown);
    [[nodiscard]] bool showsPoints() const { return points_; }
    void showPoints(bool shown);

private:
    struct Entry {
        std::string family;
        std::string style;
        /// 0 for a scalable font.
        int pixels = 0;
        std::string name;
        bool proportional = false;
    };
    /// Empty or 0 where nothing is chosen. The size is in tenths of the unit that is shown.
    struct Choice {
        std::string family;
        std::string style;
        int size = 0;
    };

    void addCore(const std::vector<std::string>& names);
    [[nodiscard]] int sizeOf(double pixels) const;
    [[nodiscard]] bool fits(const Entry& entry, const Choice& choice) const;
    /// Makes the choice a possible one, changing as little as may be, and nothing in list `kept`.
    void reconcile(int kept);
    void makeLists();

    std::vector<Entry> entries_;
    double dotsPerInch_;
    bool proportional_ = false;
    bool points_ = false;
    Choice choice_;
    std::array<std::vector<Item>, listCount> items_;
    /// What the items of the last list stand for.
    std::vector<int> sizes_;
};

} // namespace glass::widgets
