#include "io/report/json.hpp"

#include <gtest/gtest.h>

#include "base/error.hpp"
#include "io/report/printable.hpp"

namespace topzeta::engine {
namespace {

TEST(JsonValues, NestAndKeepTheirOrder) {
    Json document = Json::object({{"b", -1}, {"a", Json()}});
    document.add("list", Json::array().push(true).push("x").push(Json::object()).push(UINT64_MAX));
    EXPECT_EQ(document.text(), R"({"b":-1,"a":null,"list":[true,"x",{},18446744073709551615]})");
    EXPECT_THROW(document.push(1), InternalError);
}

TEST(JsonValues, AnyBytesBecomeOneLineOfValidText) {
    EXPECT_EQ(Json(std::string("\"\\\n\0\x1b", 5)).text(), R"("\"\\\n\u0000\u001b")");
    EXPECT_EQ(Json("\u00e9\U0001d53d\u2028").text(), "\"\u00e9\U0001d53d\\u2028\"");
    // A stray byte, an overlong quotation mark, a surrogate, and a character that is cut short.
    for (const char* malformed : {"\xff", "\xc0\xa2", "\xed\xa0\x80", "\xe2\x82"}) {
        EXPECT_EQ(Json(malformed).text(), "\"\ufffd\"");
        EXPECT_EQ(printable(malformed), "\ufffd");
    }
}

TEST(SourceExcerpts, KeepTheCaretUnderTheColumn) {
    const std::string excerpt =
        source_excerpt("a\n" + std::string(500, '.') + '?' + std::string(500, '.'), 2, 501);
    const std::size_t second_line = excerpt.find('\n') + 1;
    EXPECT_LE(second_line, 100U);
    EXPECT_EQ(excerpt.find('?'), excerpt.find('^') - second_line);
    EXPECT_EQ(source_excerpt("a", 2, 1), "");
}

}  // namespace
}  // namespace topzeta::engine
