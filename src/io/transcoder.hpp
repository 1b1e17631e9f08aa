#pragma once

#include <iconv.h>
#include <memory>
#include <string>
#include <string_view>

namespace glass::io {

/// Converts both directions of a stream between UTF-8 and a legacy encoding. Each result is valid
/// until the next call in the same direction.
class Transcoder {
public:
    /// Null if iconv does not know the encoding.
    static std::unique_ptr<Transcoder> open(std::string_view charset);

    /// To UTF-8; a byte that makes no sense becomes U+FFFD. The stream may be split anywhere.
    std::string_view decode(std::string_view bytes);
    /// From UTF-8; a character that the encoding lacks becomes a question mark. Bytes that are
    /// not UTF-8, as in 8-bit controls and mouse reports, pass as they are.
    std::string_view encode(std::string_view text);

private:
    struct Closer {
        void operator()(iconv_t converter) const { iconv_close(converter); }
    };
    struct Direction {
        std::unique_ptr<void, Closer> converter;
        /// The start of a character whose end has not come yet.
        std::string input;
        std::string output;

        bool open(const std::string& from, const std::string& to);
        std::string_view convert(std::string_view bytes, bool fromUtf8);
    };

    Direction decoder_;
    Direction encoder_;
};

} // namespace glass::io
