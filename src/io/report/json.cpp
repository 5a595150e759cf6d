#include "io/report/json.hpp"

#include "base/error.hpp"
#include "io/read/source_text.hpp"
#include "io/report/printable.hpp"

namespace topzeta::engine {

Json::Json(std::string_view bytes) : text_("\"") {
    for (const char32_t c : decode_utf8(bytes)) {
        if (c == '"' || c == '\\') {
            text_ += {'\\', static_cast<char>(c)};
        } else if (c == '\n') {
            text_ += "\\n";
        } else if (is_control_character(c)) {
            text_ += "\\u";
            for (const unsigned shift : {12U, 8U, 4U, 0U}) text_ += "0123456789abcdef"[c >> shift & 15U];
        } else {
            text_ += valid_utf8(c);
        }
    }
    text_ += '"';
}

Json Json::array() {
    Json result;
    result.text_ = "[]";
    return result;
}

Json Json::object(std::initializer_list<std::pair<std::string_view, Json>> members) {
    Json result;
    result.text_ = "{}";
    for (const auto& [key, member] : members) result.add(key, member);
    return result;
}

Json& Json::push(const Json& element) { return append(element.text_, ']'); }

Json& Json::add(std::string_view key, const Json& member) {
    return append(Json(key).text_ + ':' + member.text_, '}');
}

Json& Json::append(std::string_view item, char closing) {
    ensure(text_.back() == closing, "a JSON value is not of the type to which it is added");
    text_.pop_back();
    if (text_.size() > 1) text_ += ',';
    text_.append(item).push_back(closing);
    return *this;
}

}  // namespace topzeta::engine
