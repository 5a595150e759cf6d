#include "io/explain/markup.hpp"

#include <array>
#include <charconv>

#include "io/report/printable.hpp"

namespace topzeta::engine {
namespace {

std::string whole_pixels(double value) { return decimal_text(value, 0); }

std::string tooltip_markup(std::string_view tooltip) {
    return tooltip.empty() ? "" : element("title", escaped(tooltip));
}

}  // namespace

std::string escaped(std::string_view text) {
    std::string result;
    for (const char c : printable(text)) {
        const char* entity = c == '<'   ? "&lt;"
                             : c == '>' ? "&gt;"
                             : c == '&' ? "&amp;"
                             : c == '"' ? "&quot;"
                                        : nullptr;
        if (entity != nullptr) {
            result += entity;
        } else {
            result += c;
        }
    }
    return result;
}

std::string element(std::string_view opening, std::string_view content) {
    std::string markup = "<";
    markup.append(opening).append(">").append(content);
    return markup.append("</").append(opening.substr(0, opening.find(' '))).append(">");
}

std::string decimal_text(double value, int places) {
    std::array<char, 400> digits{};  // a double has at most 309 before the point
    const auto end =
        std::to_chars(digits.data(), digits.data() + digits.size(), value, std::chars_format::fixed, places);
    const std::string text(digits.data(), end.ptr);
    return text.substr(text[0] == '-' && text.find_first_not_of("-0.") == std::string::npos ? 1 : 0);
}

std::string path_point(Pixel at) { return whole_pixels(at.x) + ',' + whole_pixels(at.y); }

std::string svg_path(std::string_view style, std::string_view commands, std::string_view tooltip) {
    return element("path class=\"" + std::string(style) + "\" d=\"" + std::string(commands) + '"',
                   tooltip_markup(tooltip));
}

std::string svg_dot(std::string_view style, Pixel at, int radius, std::string_view tooltip) {
    return element("circle class=\"" + std::string(style) + "\" cx=\"" + whole_pixels(at.x) + "\" cy=\"" +
                       whole_pixels(at.y) + "\" r=\"" + std::to_string(radius) + '"',
                   tooltip_markup(tooltip));
}

std::string svg_label(Pixel at, std::string_view text) {
    return element("text x=\"" + whole_pixels(at.x) + "\" y=\"" + whole_pixels(at.y) + '"', escaped(text));
}

std::string svg_figure(Pixel size, std::string_view content, std::string_view caption) {
    return element("figure", element("svg viewBox=\"0,0," + path_point(size) +
                                         "\" role=\"img\" aria-label=\"" + escaped(caption) + '"',
                                     content) +
                                 element("figcaption", escaped(caption)));
}

}  // namespace topzeta::engine
