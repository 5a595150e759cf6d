// JSON values (RFC 8259), for writing only.
#pragma once

#include <concepts>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace topzeta::engine {

// A value is kept as its text: one line of valid UTF-8. Members stay in the order in which they were added.
class Json {
public:
    Json() = default;  // null

    // NOLINTBEGIN(google-explicit-constructor): values convert, so that documents read like their text
    template <std::integral T>
    Json(T value) : text_(std::same_as<T, bool> ? (value != 0 ? "true" : "false") : std::to_string(+value)) {}
    Json(std::string_view bytes);  // bytes that are not UTF-8 become U+FFFD
    Json(const std::string& bytes) : Json(std::string_view(bytes)) {}
    Json(const char* bytes) : Json(std::string_view(bytes)) {}
    // NOLINTEND(google-explicit-constructor)

    static Json array();
    static Json object(std::initializer_list<std::pair<std::string_view, Json>> members = {});

    template <class Range>
    static Json array(const Range& values) {
        Json result = array();
        for (const auto& value : values) result.push(value);
        return result;
    }

    Json& push(const Json& element);                      // to an array
    Json& add(std::string_view key, const Json& member);  // to an object that lacks the key

    const std::string& text() const { return text_; }

private:
    Json& append(std::string_view item, char closing);

    std::string text_ = "null";
};

}  // namespace topzeta::engine
