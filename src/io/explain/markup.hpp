// Writing HTML and SVG. Text enters a page through escaped() alone.
#pragma once

#include <string>
#include <string_view>

namespace topzeta::engine {

// Safe between tags and in a quoted attribute.
std::string escaped(std::string_view text);

// `opening` is the name of the element and its attributes; `content` is markup.
std::string element(std::string_view opening, std::string_view content);

// In the units of a view box, with y downwards.
struct Pixel {
    double x = 0;
    double y = 0;
};

std::string decimal_text(double value, int places);  // whatever the locale
std::string path_point(Pixel at);                    // "12,34"
std::string svg_path(std::string_view style, std::string_view commands, std::string_view tooltip = {});
std::string svg_dot(std::string_view style, Pixel at, int radius, std::string_view tooltip = {});
std::string svg_label(Pixel at, std::string_view text);

// A picture with a caption, which also describes it to a screen reader.
std::string svg_figure(Pixel size, std::string_view content, std::string_view caption);

}  // namespace topzeta::engine
