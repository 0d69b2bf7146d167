#include <string>
#include <vector>

#include "tests/support/messages.h"

namespace geoelectric::testing {
namespace {

using ::testing::_;
using ::testing::DoubleNear;
using ::testing::Not;

enum class Trouble : std::uint8_t { Far, Near };
enum class OtherTrouble : std::uint8_t { First };

TEST(Message, ShowsEachKindOfValue) {
  const std::vector<std::string> names{"a", "b"};
  EXPECT_EQ(msg::tr("%1 %2 %3 %4 % of %5%6", std::size_t{1234567}, 1.23456789, Significant{1.23456789, 2}, 'x',
                    listOf(names), Message())
                .english(),
            "1234567 1.23457 1.2 x % of a, b");
}

TEST(Message, ValuesAreNotSearchedForPlaces) {
  const Message inner = msg::tr("[%1]", std::string("%2"));
  EXPECT_EQ(msg::tr("%1 %2 %1", inner, std::string("%1")).english(), "[%2] %1 [%2]");
}

TEST(Message, TemplatesAreTranslatedAndTextsAreNot) {
  const auto translate = [](const char* source) -> std::string {
    return source == std::string("north") ? "北" : source == std::string("%1 runs %2") ? "%2: %1" : source;
  };
  EXPECT_EQ(msg::tr("%1 runs %2", std::string("north"), msg::tr("north")).text(translate), "北: north");
}

TEST(Message, AnEmptyClauseIsLeftOut) {
  EXPECT_EQ(Message().then(msg::tr("a")).then({}).then(msg::tr("b")).english(), "a; b");
  EXPECT_TRUE(listOf(std::vector<int>()).empty());
}

TEST(Message, IsKnownByItsCodeAndValuesInsideAnother) {
  const Message inner = msg::tr("%1 is %2 m from %3", 17, Significant{2.345, 2}, std::string("L3")).as(Trouble::Far);
  const Message outer = errorOf([&] { throw InputError(msg::tr("line: %1", inner)); });
  EXPECT_THAT(outer, Says(Trouble::Far, 17, 2.345, "L3"));
  EXPECT_THAT(std::vector({Message(), outer}), Says(Trouble::Far, _, DoubleNear(2.3, 0.1)));
  EXPECT_THAT(outer, Not(Says(Trouble::Far, 18)));
  EXPECT_THAT(outer, Not(Says(Trouble::Near)));
  EXPECT_THAT(outer, Not(Says(OtherTrouble::First)));
}

}  // namespace
}  // namespace geoelectric::testing
