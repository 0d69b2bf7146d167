#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "providers/formats/file_survey.h"
#include "providers/formats/readers/ip_windows.h"
#include "providers/formats/text/line_reader.h"

namespace geoelectric {

/// The blocks that RES2DINV and RES3DINV files have alike.
class GeotomoParser {
 protected:
  GeotomoParser(std::string_view text, const ReadOptions& options)
      : reader_(text, "", options.decimalMark, options.progress) {}

  bool nextIsText() const;
  bool nextMentions(std::string_view word) const;

  /// The places of B, and for a pole-pole array of N, if the file gives them.
  void readRemotes(bool isPolePole);
  void skipFactorType();
  /// The name, unit and timing of the IP values.
  void readIpHeader(bool hasWindows);
  void readErrorHeader();
  /// From word `first` on: the value, its error, the IP values, and the error of a single IP value.
  void readValues(std::size_t first, Column kind);
  /// A reading with A, B, M and N; A, M and N; or A and M.
  void addReading(const std::vector<int>& own);
  void finishReadings();

  LineReader reader_;
  FileSurvey survey_;

 private:
  bool hasErrors_ = false;
  bool errorsAreRelative_ = false;
  std::vector<double> windows_;  ///< Their lengths in seconds
  IpWindows decay_;
  std::vector<Electrode> remotes_;
  std::map<Column, std::vector<double>> values_;
};

}  // namespace geoelectric
