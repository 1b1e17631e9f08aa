#pragma once

#include "font/font_loader.hpp"
#include "font/scalable/font_rendering.hpp"
#include "font/typeface.hpp"

#include <fontconfig/fontconfig.h>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace glass::font {

/// A fontconfig pattern that can be completed and turned back into text.
class FacePattern {
public:
    using Owned = std::unique_ptr<FcPattern, decltype(&FcPatternDestroy)>;

    // The text given to these four functions must have been checked, or produced by this class.

    /// Null if the text is no pattern.
    static Owned parse(const std::string& text);
    /// Returns the query to give fontconfig to find the fonts for a pattern.
    static Owned query(const std::string& text);
    /// The best font for a pattern; null if there are no fonts.
    static Owned match(const std::string& text);
    /// The pattern, narrowed to the file of one font.
    static std::string withFileOf(const std::string& text, const FcPattern* font);

    /// Takes any text, and leaves out the words that cannot be used.
    explicit FacePattern(const std::string& text);

    /// A sentence for each word that was left out.
    [[nodiscard]] const std::vector<std::string>& faults() const { return faults_; }

    /// Whether its family is installed, or one that fontconfig's configuration makes an alias of
    /// it.
    [[nodiscard]] bool isInstalled() const;
    void setFamily(const char* family);

    /// In pixels, if it has a size of its own.
    [[nodiscard]] std::optional<double> size(double dpi) const;

    /// Returns the pattern as text at this size and style. The user's preferences fill in what it
    /// leaves open.
    [[nodiscard]] std::string spell(double pixels, FontStyle style,
                                    const FontRendering& rendering) const;

private:
    static Owned own(FcPattern* pattern) { return {pattern, FcPatternDestroy}; }

    Owned pattern_ = own(nullptr);
    bool wellFormed_ = false;
    std::vector<std::string> faults_;
};

/// The values of a property; a null pattern has none.
std::vector<std::string> patternStrings(const FcPattern* pattern, const char* property);
/// The first of them, or an empty one.
std::string patternString(const FcPattern* pattern, const char* property);
int patternNumber(const FcPattern* pattern, const char* property, int usual);

} // namespace glass::font
