#pragma once

#include <map>
#include <optional>
#include <utility>

#include "providers/formats/file_survey.h"
#include "providers/formats/text/line_reader.h"

namespace geoelectric {

/// The electrodes of a file that lists them by labels of its own, which its readings then use.
class ListedElectrodes {
 public:
  /// A cable, or 0 where the format has none, and a number.
  using Label = std::pair<int, int>;

  explicit ListedElectrodes(FileSurvey& survey) : survey_(survey) {
    survey.listsElectrodes = survey.hasPoleNotation = true;
  }

  bool has(Label label) const { return indices_.contains(label); }
  /// One that is given a huge coordinate is at infinity.
  void add(const LineReader& reader, Label label, const Electrode& electrode);
  /// A number of 0 or less that is not listed is at infinity; any other is an error.
  int indexOf(const LineReader& reader, Label label) const;
  /// A remote one that is listed at the place of a near one was given no place: its readings get it at infinity.
  void sendUnplacedRemotesAway();
  /// Leaves out those that no reading uses, and says so.
  void dropUnused();

 private:
  FileSurvey& survey_;
  std::map<Label, int> indices_;
};

/// Whether a coordinate is what programs write for a remote electrode: 9999999, 1e38 and the like.
bool isRemoteCoordinate(double coordinate);

/// The metres in the unit of length that a header names, in lower case. An unknown one is an error that names `line`.
double metresIn(std::string_view unit, int line);

/// Whether x may be taped along the ground, as it is where an instrument was told of no elevations.
bool lacksElevations(const FileSurvey& survey);

}  // namespace geoelectric
