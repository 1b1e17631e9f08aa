#include "io/transcoder.hpp"

#include "base/strings.hpp"
#include "base/utf8.hpp"

#include <array>
#include <cerrno>
#include <cstddef>

namespace glass::io {
namespace {

std::string iconvName(std::string_view charset) {
    std::string name = base::toLower(charset);
    std::erase(name, ' ');
    // Strict Shift-JIS has no backslash or tilde, which control sequences need.
    const bool shiftJis =
        name == "sjis" || name == "shift_jis" || name == "shift-jis" || name == "shiftjis";
    return shiftJis ? "cp932" : name;
}

} // namespace

std::unique_ptr<Transcoder> Transcoder::open(std::string_view charset) {
    const std::string name = iconvName(charset);
    auto transcoder = std::make_unique<Transcoder>();
    if (!transcoder->decoder_.open(name, "UTF-8") || !transcoder->encoder_.open("UTF-8", name)) {
        return nullptr;
    }
    return transcoder;
}

std::string_view Transcoder::decode(std::string_view bytes) {
    return decoder_.convert(bytes, false);
}

std::string_view Transcoder::encode(std::string_view text) {
    return encoder_.convert(text, true);
}

bool Transcoder::Direction::open(const std::string& from, const std::string& to) {
    iconv_t opened = iconv_open(to.c_str(), from.c_str());
    if (opened != reinterpret_cast<iconv_t>(-1)) {
        converter.reset(opened);
    }
    return converter != nullptr;
}

std::string_view Transcoder::Direction::convert(std::string_view bytes, bool fromUtf8) {
    input += bytes;
    output.clear();
    std::array<char, 4096> buffer;
    // Returns an errno value. A call without input releases a letter that iconv held back in case
    // an accent follows.
    const auto step = [&](char** from, std::size_t* size) {
        char* to = buffer.data();
        std::size_t room = buffer.size();
        const bool failed = iconv(converter.get(), from, size, &to, &room) == std::size_t(-1);
        const int error = failed ? errno : 0;
        output.append(buffer.data(), to);
        return error;
    };

    char* next = input.data();
    std::size_t left = input.size();
    while (left > 0) {
        const int error = step(&next, &left);
        if (error == EINVAL && !fromUtf8) {
            break;
        }
        if (error == EINVAL || error == EILSEQ) {
            step(nullptr, nullptr);
            if (fromUtf8 && left > 0 &&
                base::decodeUtf8({next, left}).outcome != base::DecodedUtf8::Outcome::valid) {
                output += *next++;
                --left;
                continue;
            }
            output += fromUtf8 ? "?" : "\xef\xbf\xbd";
            // Some converters have already stepped over what they refuse.
            const std::size_t bad = left == 0  ? 0
                                    : fromUtf8 ? base::decodeUtf8({next, left}).length
                                               : 1;
            next += bad;
            left -= bad;
        }
    }
    step(nullptr, nullptr);
    input.erase(0, input.size() - left);
    return output;
}

} // namespace glass::io
