#include "algorithms/survey/reason.h"

#include <set>
#include <vector>

#include <gtest/gtest.h>

namespace geoelectric {
namespace {

TEST(Reason, EachHasItsOwnCodeAndIsRecoveredFromItsNote) {
  std::set<std::string_view> codes;
  for (int i = 1; i < static_cast<int>(Reason::Count); ++i) {
    const auto reason = static_cast<Reason>(i);
    const std::string_view code = codeOf(reason);
    EXPECT_TRUE(codes.insert(code).second) << code;
    EXPECT_EQ(code.find_first_not_of("abcdefghijklmnopqrstuvwxyz_"), std::string_view::npos) << code;
    EXPECT_EQ(reasonOfCode(code), reason);
    const std::vector<ReadingNote> own{{reason, noteOf(reason, 12.5, "b", "L1")}};
    EXPECT_EQ(storedReason("", (isCheckFlag(reason) ? joinFlags(own) : own[0]).text.english()), reason) << code;
  }
}

TEST(Reason, NotesOfEarlierReleasesKeepTheirMeaning) {
  EXPECT_EQ(storedReason("", ""), Reason::None);
  EXPECT_EQ(storedReason("", "flagged: sign: negative or zero apparent resistivity; bad electrode 9"),
            Reason::WrongSign);
  EXPECT_EQ(storedReason("", "flagged: bad electrode 9; the IP decay changes sign"), Reason::DecayChangesSign);
  EXPECT_EQ(storedReason("", "flagged: reciprocal error 31 %; bad electrode 9"), Reason::ReciprocalError);
  EXPECT_EQ(storedReason("", "marked not valid in the file"), Reason::RejectedInFile);
  EXPECT_EQ(storedReason("", "bad electrode 9"), Reason::Other);
}

TEST(Reason, TheCodeStandsUnlessAnEditOfTheNoteChangesWhatMayLiftIt) {
  EXPECT_EQ(storedReason("no_current", "the battery was flat"), Reason::NoCurrent);
  EXPECT_EQ(storedReason("reciprocal_error", "a fence"), Reason::Other);
  EXPECT_EQ(storedReason("bad_electrode", "flagged: bad electrode 9; a fence"), Reason::Flagged);
  EXPECT_EQ(storedReason("left_out", "flagged: bad electrode 9"), Reason::BadElectrode);
  EXPECT_EQ(storedReason("outlier", ""), Reason::None);
}

TEST(Reason, SeveralFlagsTakeTheFirstThatNoSwapExplains) {
  const std::vector<ReadingNote> flags{Reason::WrongSign, {Reason::LargeFactor, noteOf(Reason::LargeFactor, 5000)}};
  const ReadingNote note = joinFlags(flags);
  EXPECT_EQ(note.reason, Reason::LargeFactor);
  EXPECT_EQ(note.text.english(), "flagged: sign: negative or zero apparent resistivity; geometric factor 5000 m");
}

}  // namespace
}  // namespace geoelectric
