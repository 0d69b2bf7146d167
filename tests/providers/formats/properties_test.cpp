// Seeded property tests.
#include <algorithm>
#include <cmath>
#include <random>

#include <gtest/gtest.h>

#include "algorithms/core/noise.h"
#include "providers/formats/writers/writers.h"
#include "tests/support/any_text.h"

namespace geoelectric::testing {
namespace {

TEST(FormatProperties, DamagedFilesAreReadOrRefusedAndNothingElse) {
  constexpr std::array<std::string_view, 12> kPieces{"\n", " ",  "-", "0",   "1e99", "99999",
                                                     ",",  "\"", "#", "nan", "\t",   "\xC3"};
  std::mt19937 random(1);
  const std::vector<SampleFile> samples = allTextSamples();
  for (unsigned trial = 0; trial < 6000; ++trial) {
    const std::size_t sample = random() % (samples.size() + 1);
    std::string text = sample < samples.size() ? std::string(samples[sample].text) : sampleSyscalBinary();
    for (auto edits = random() % 4; edits-- > 0;) {
      const std::size_t at = random() % text.size();
      const std::size_t length = random() % 4;
      text.replace(at, length, kPieces[random() % kPieces.size()]);
    }
    ASSERT_NO_THROW(parseAnyBytes(text, trial % 2 == 0 ? kDetectingParser : random() % parserCount(), trial % 3 == 0))
        << text;
  }
}

FileSurvey randomSurvey(unsigned seed) {
  Noise noise(seed);
  FileSurvey survey{.ipUnit = "mV/V"};
  const int count = 8 + static_cast<int>(seed % 20);
  for (int i = 0; i < count; ++i)
    survey.electrodes.push_back({5 * i + noise.uniform(-41, -39), 0, noise.uniform(99, 101)});
  for (int i = 0; i + 3 < count; ++i) {
    const int kind = static_cast<int>(noise.uniform(0, 3));
    survey.column(Column::Resistance).push_back(std::exp(noise.uniform(-12, 6)));
    survey.column(Column::Ip).push_back(noise.uniform(-5, 50));
    survey.readings.push_back({i, kind == 0 || i == count - 4 ? i + 3 : kAtInfinity, i + 1,
                               kind < 2 || i == count - 4 ? i + 2 : kAtInfinity});
  }
  return survey;
}

TEST(FormatProperties, WritingAndReadingReturnsTheSurvey) {
  for (unsigned seed = 1; seed <= 40; ++seed) {
    FileSurvey survey = randomSurvey(seed);
    for (const std::string& text : {writeRes2dinv(survey, "7"), writeUnified(survey, "two\nlines")}) {
      FileSurvey back = readSurveyText(decodeText(text), SurveyFormat::Detect, {});
      back = interpreted(back);
      ASSERT_EQ(back.readings.size(), survey.readings.size());
      EXPECT_EQ(back.ipUnit, "mV/V");
      for (std::size_t i = 0; i < survey.readings.size(); ++i) {
        EXPECT_NEAR(back.column(Column::Resistance)[i] / survey.column(Column::Resistance)[i], 1, 1e-10);
        EXPECT_NEAR(back.column(Column::Ip)[i], survey.column(Column::Ip)[i], 1e-9);
        for (std::size_t role = 0; role < 4; ++role) {
          const int was = survey.readings[i].electrodes()[role];
          const int is = back.readings[i].electrodes()[role];
          ASSERT_EQ(was == kAtInfinity, is == kAtInfinity);
          if (was == kAtInfinity) continue;
          EXPECT_NEAR(std::hypot(back.electrodes[is].x - survey.electrodes[was].x,
                                 back.electrodes[is].z - survey.electrodes[was].z),
                      0, 1e-8);
        }
      }
    }
  }
}

}  // namespace
}  // namespace geoelectric::testing
