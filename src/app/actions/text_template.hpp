#pragma once

#include "grid/buffer.hpp"
#include "grid/point.hpp"

#include <string>
#include <string_view>
#include <vector>

/// The formats of exec-formatted and its relatives.
namespace glass::app {

/// What the fields of a format stand for.
struct TemplateFields {
    /// The places and attributes are those of `range`, as it is now.
    TemplateFields(const grid::Buffer& buffer, const grid::Range& range);

    std::string text;
    std::string firstPlace;
    std::string endPlace;
    std::string firstRendition;
    std::string endRendition;
};

/// Replaces %s and the other fields. One that means nothing stays as it is.
std::string fillTemplate(std::string_view format, const TemplateFields& fields);

/// Splits a format into words at unquoted blanks, and only then fills them in, so that no text can
/// add an argument.
std::vector<std::string> fillCommand(std::string_view format, const TemplateFields& fields);

} // namespace glass::app
