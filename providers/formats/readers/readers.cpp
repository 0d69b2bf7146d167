#include "providers/formats/readers/readers.h"

#include <array>

namespace geoelectric {

FileSurvey readSurveyText(std::string_view text, SurveyFormat format, const ReadOptions& options) {
  constexpr std::array kReaders{readUnified, readRes2dinv, readSyscal,     readSuperSting, readTerrameter,
                                readR2,      readUbc,      readPlainTable, readRes3dinv};
  FileSurvey survey = kReaders.at(
      static_cast<std::size_t>(format == SurveyFormat::Detect ? detectFormat(text) : format) - 1)(text, options);
  if (survey.readings.empty()) throw InputError("the file holds no readings; export it again with its data");
  survey.dropEmptyColumns();
  return survey;
}

}  // namespace geoelectric
