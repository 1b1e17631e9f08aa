#include "widgets/font_catalogue.hpp"

#include "base/strings.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <fmt/format.h>
#include <map>
#include <set>
#include <tuple>
#include <utility>

namespace glass::widgets {
namespace {

constexpr std::string_view plainStyle = "Regular";
constexpr std::string_view scalablePrefix = "xft:";
constexpr int usualSizes[] = {6,  7,  8,  9,  10, 11, 12, 13, 14, 15, 16,
                              18, 20, 22, 24, 28, 32, 36, 40, 48, 64};
constexpr double pointsPerInch = 72;

/// The fields of an X font's name.
struct Xlfd {
    enum Field {
        foundry = 1,
        family,
        weight,
        slant,
        width,
        addedStyle,
        pixels,
        spacing = 11,
        registry = 13,
        encoding,
        count
    };
};

/// In fontconfig's words, so that both kinds of font share the list.
std::string styleOfCore(const std::vector<std::string_view>& fields) {
    const std::string_view slant = fields[Xlfd::slant];
    std::string style;
    for (const std::string_view word : {fields[Xlfd::weight],
                                        slant == "i"   ? "italic"
                                        : slant == "o" ? "oblique"
                                                       : slant,
                                        fields[Xlfd::width], fields[Xlfd::addedStyle]}) {
        if (!word.empty() && word != "medium" && word != "regular" && word != "r" &&
            word != "normal") {
            style += (style.empty() ? "" : " ") + base::capitalised(word);
        }
    }
    return style.empty() ? std::string(plainStyle) : style;
}

std::string sizeLabel(int tenths) {
    return fmt::format("{:g}", tenths / 10.0);
}

} // namespace

FontCatalogue::FontCatalogue(const font::InstalledFonts& fonts, double dotsPerInch)
    : dotsPerInch_(dotsPerInch) {
    for (const auto& [family, style, pattern, proportional] : fonts.scalable) {
        const bool plain = style.empty() || style == "Book" || style == "Roman";
        entries_.push_back({family, plain ? std::string(plainStyle) : style, 0,
                            std::string(scalablePrefix) + pattern, proportional});
    }
    addCore(fonts.core);
    makeLists();
}

void FontCatalogue::addCore(const std::vector<std::string>& names) {
    std::set<std::string> known;
    for (const std::string& name : names) {
        known.insert(base::toLower(name));
    }
    for (const std::string& name : known) {
        const std::vector<std::string_view> fields = base::split(name, '-');
        // A size of 0 offers to scale a bitmap, which nobody wants to read.
        const int pixels =
            fields.size() == Xlfd::count ? base::parseInteger(fields[Xlfd::pixels]).value_or(0) : 0;
        if (pixels <= 0) {
            continue;
        }
        const std::string unicodeTwin =
            name.substr(0, fields[Xlfd::registry].data() - name.data()) + "iso10646-1";
        if (name != unicodeTwin && known.contains(unicodeTwin)) {
            continue;
        }
        const std::string charset =
            name == unicodeTwin || name.ends_with("iso8859-1")
                ? ""
                : fmt::format(", {}, {}", fields[Xlfd::registry], fields[Xlfd::encoding]);
        entries_.push_back(
            {fmt::format("{} ({}{})", fields[Xlfd::family], fields[Xlfd::foundry], charset),
             styleOfCore(fields), pixels, name, fields[Xlfd::spacing] == "p"});
    }
}

int FontCatalogue::sizeOf(double pixels) const {
    return static_cast<int>(
        std::lround(10 * pixels * (points_ ? pointsPerInch / dotsPerInch_ : 1)));
}

bool FontCatalogue::fits(const Entry& entry, const Choice& choice) const {
    return (proportional_ || !entry.proportional) &&
           (choice.family.empty() || choice.family == entry.family) &&
           (choice.style.empty() || choice.style == entry.style) &&
           (choice.size == 0 || entry.pixels == 0 || choice.size == sizeOf(entry.pixels));
}

void FontCatalogue::makeLists() {
    const auto [family, style, size] = choice_;
    // By the label in lower case, for the order.
    std::array<std::map<std::pair<std::string, std::string>, bool>, 2> named;
    std::map<int, bool> numbered;
    bool anySize = false;
    for (const Entry& entry : entries_) {
        if (!fits(entry, {})) {
            continue;
        }
        named[families][{base::toLower(entry.family), entry.family}] |=
            fits(entry, {"", style, size});
        named[styles][{base::toLower(entry.style), entry.style}] |= fits(entry, {family, "", size});
        (entry.pixels == 0 ? anySize : numbered[sizeOf(entry.pixels)]) |=
            fits(entry, {family, style});
    }
    for (const int usual : usualSizes) {
        numbered.try_emplace(10 * usual);
    }
    if (size != 0) {
        numbered.try_emplace(size);
    }
    items_ = {};
    sizes_.clear();
    for (const List list : {families, styles}) {
        for (const auto& [key, possible] : named[list]) {
            items_[list].push_back({key.second, possible});
        }
    }
    // The odd sizes in points that bitmap fonts come to are of no use to a scalable one.
    const bool wholeOnly = anySize && !family.empty();
    for (const auto& [tenths, possible] : numbered) {
        if (!wholeOnly || tenths % 10 == 0 || tenths == size) {
            items_[sizes].push_back({sizeLabel(tenths), possible || anySize});
            sizes_.push_back(tenths);
        }
    }
}

std::optional<int> FontCatalogue::chosen(int list) const {
    const std::array labels{choice_.family, choice_.style, sizeLabel(choice_.size)};
    const auto found = std::ranges::find(items_[list], labels[list], &Item::label);
    return found == items_[list].end() ? std::nullopt
                                       : std::optional<int>(found - items_[list].begin());
}

void FontCatalogue::choose(int list, int index) {
    if (list == sizes) {
        choice_.size = sizes_[index];
    } else {
        (list == families ? choice_.family : choice_.style) = items_[list][index].label;
    }
    reconcile(list);
}

void FontCatalogue::unchoose(int list) {
    if (list == sizes) {
        choice_.size = 0;
    } else {
        (list == families ? choice_.family : choice_.style).clear();
    }
    makeLists();
}

void FontCatalogue::reconcile(int kept) {
    const auto distance = [this](const Entry& entry) {
        const bool otherStyle = !fits(entry, {"", choice_.style});
        return std::tuple(!fits(entry, {choice_.family}), otherStyle,
                          otherStyle && entry.style != plainStyle,
                          entry.pixels == 0 ? 0 : std::abs(sizeOf(entry.pixels) - choice_.size));
    };
    const Choice fixed{kept == families ? choice_.family : "", kept == styles ? choice_.style : "",
                       kept == sizes ? choice_.size : 0};
    const Entry* nearest = nullptr;
    for (const Entry& entry : entries_) {
        if (fits(entry, fixed) && (nearest == nullptr || distance(entry) < distance(*nearest))) {
            nearest = &entry;
        }
    }
    if (nearest == nullptr) {
        choice_ = {};
    } else {
        choice_ = {choice_.family.empty() ? "" : nearest->family,
                   choice_.style.empty() ? "" : nearest->style,
                   choice_.size == 0 || nearest->pixels == 0 ? choice_.size
                                                             : sizeOf(nearest->pixels)};
    }
    makeLists();
}

void FontCatalogue::chooseByName(std::string_view name) {
    constexpr double largestSize = 1000;
    choice_ = {};
    if (name.starts_with(scalablePrefix)) {
        const auto [pattern, size] = base::splitOnce(name.substr(name.rfind(':')), '=');
        if (pattern == ":size" || pattern == ":pixelsize") {
            points_ = pattern == ":size";
            const double given = std::atof(std::string(size).c_str());
            choice_.size =
                given > 0 && given < largestSize ? static_cast<int>(std::lround(10 * given)) : 0;
            name = name.substr(0, name.rfind(':'));
        }
    } else if (base::split(name, '-').size() == Xlfd::count) {
        // The list may have it in another encoding.
        name = name.substr(0, name.rfind('-', name.rfind('-') - 1) + 1);
    }
    const auto found = std::ranges::find_if(entries_, [name](const Entry& entry) {
        return entry.pixels == 0 ? base::equalsIgnoringCase(entry.name, name)
                                 : name.ends_with('-') && entry.name.starts_with(name);
    });
    if (found != entries_.end()) {
        proportional_ |= found->proportional;
        choice_ = {found->family, found->style,
                   found->pixels == 0 ? choice_.size : sizeOf(found->pixels)};
    }
    makeLists();
}

std::string FontCatalogue::name() const {
    const auto found =
        std::ranges::find_if(entries_, [this](const Entry& entry) { return fits(entry, choice_); });
    if (found == entries_.end() || choice_.family.empty() || choice_.style.empty() ||
        choice_.size == 0) {
        return {};
    }
    return found->pixels != 0 ? found->name
                              : fmt::format("{}:{}={}", found->name, points_ ? "size" : "pixelsize",
                                            sizeLabel(choice_.size));
}

void FontCatalogue::showProportional(bool shown) {
    proportional_ = shown;
    reconcile(families);
}

void FontCatalogue::showPoints(bool shown) {
    const double pixels = choice_.size / 10.0 * (points_ ? dotsPerInch_ / pointsPerInch : 1);
    points_ = shown;
    choice_.size = sizeOf(std::round(pixels));
    reconcile(families);
}

} // namespace glass::widgets
