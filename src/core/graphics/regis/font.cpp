#include "graphics/regis/font.hpp"

#include "base/strings.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <string_view>

namespace glass::graphics::regis {
namespace {

/// Each word is a line through points, each an x from 0 to 4 and a y from 0 to 8. Capitals reach
/// from 0 down to the baseline at 6, and small letters from 2.
// clang-format off
constexpr std::array<std::string_view, 96> strokes{
    "", "2024 26", "1012 3032", "1016 3036 0242 0444", // space ! " #
    "4111021333443505 2026", "0541 0010110100 3545463635", "46121120313204051626 2644", "2022", // $ % & '
    "30121436", "10323416", "2125 0244 0442", "2125 0343", // ( ) * +
    "252617", "0343", "2526", "0640", // , - . /
    "103041453616050110 1432", "112026 1636", "01103041420646", "01103041423323 334445361605", // 0 1 2 3
    "36300444", "400002324345361605", "30200205163645443303", "00404116", // 4 5 6 7
    "13020110304142331304051636454433", "16264441301001021343", "2122 2526", "2122 252617", // 8 9 : ;
    "410345", "0242 0444", "014305", "01103041422324 26", // < = > ?
    "4616050110304144242242", "0602204246 0444", "06003041423303 3344453606", "4130100105163645", // @ A B C
    "00204244260600", "40000646 0333", "400006 0333", "41301001051636454323", // D E F G
    "0006 4046 0343", "1030 2026 1636", "2040 3035261605", "0006 400346", // H I J K
    "000646", "0600234046", "06004640", "103041453616050110", // L M N O
    "06003041423303", "103041453616050110 2447", "06003041423303 2346", "413010010213334445361605", // P Q R S
    "0040 2026", "000516364540", "002640", "0016233640", // T U V W
    "0046 4006", "002340 2326", "00400646", "30101636", // X Y Z [
    "0046", "10303616", "022042", "0747", // \ ] ^ _
    "1021", "12324346 4414051646", "00063645433202", "421203051646", // ` a b c
    "40461605031242", "044443321203051636", "40201116 0333", "461605031242473818", // d e f g
    "0006 02324346", "20 122226 1636", "30 2232372818", "0006 320436", // h i j k
    "102026 1636", "06021223 2623324346", "0602324346", "123243453616050312", // l m n o
    "08023243453606", "48421203051646", "0206 04223243", "4212031434453606", // p q r s
    "1015263645 0232", "0205164642", "022642", "0216243642", // t u v w
    "0246 4206", "0226 421808", "02420646", "30212213242536", // x y z {
    "2027", "10212233242516", "03123443", "0040460600", // | } ~ box
};
// clang-format on

} // namespace

bool GlyphMask::inkAt(double across, double down) const {
    const auto index = static_cast<std::size_t>(down * size.height) * size.width +
                       static_cast<std::size_t>(across * size.width);
    return index < ink.size() && ink[index] != 0;
}

GlyphMask strokeGlyph(char32_t character, base::PixelSize size) {
    GlyphMask mask{size, std::vector<std::uint8_t>(size.width * size.height)};
    const int pen = std::max(1, std::min(size.width, size.height) / 8);
    const auto pixel = [pen](char digit, int last, int side) {
        const int margin = side / 12;
        const int room = std::max(0, side - pen - std::max(margin, 1) - margin);
        return margin + (2 * (digit - '0') * room + last) / (2 * last);
    };
    const std::size_t index = std::min<std::size_t>(character - ' ', strokes.size() - 1);
    for (const std::string_view line : base::split(strokes[index], ' ')) {
        base::PixelPoint from;
        for (std::size_t i = 0; i + 1 < line.size(); i += 2) {
            const base::PixelPoint to{pixel(line[i], 4, size.width),
                                      pixel(line[i + 1], 8, size.height)};
            from = i == 0 ? to : from;
            const int steps = std::max({std::abs(to.x - from.x), std::abs(to.y - from.y), 1});
            for (int step = 0; step <= steps; ++step) {
                const auto x = std::lround(from.x + 1.0 * (to.x - from.x) * step / steps);
                const auto y = std::lround(from.y + 1.0 * (to.y - from.y) * step / steps);
                for (int row = 0; row < pen; ++row) {
                    std::fill_n(&mask.ink[(y + row) * size.width + x], pen, 1);
                }
            }
            from = to;
        }
    }
    return mask;
}

} // namespace glass::graphics::regis
