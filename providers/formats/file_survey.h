#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "algorithms/core/error.h"
#include "algorithms/core/progress.h"
#include "algorithms/survey/line_path.h"
#include "algorithms/survey/line_survey.h"
#include "providers/formats/text/words.h"

namespace geoelectric {

/// An electrode as a file gives it, in metres.
struct FileElectrode {
  double x = 0;
  double y = 0;
  double z = kNoValue;
  bool remote = false;
  bool buried = false;
  int label = 0;  ///< Its number in the crew's tables, where that is not its place in the list
};

/// Elevations along a line, apart from its electrodes.
struct Topography {
  std::vector<SectionPoint> points;
  bool alongGround = false;          ///< Else x is horizontal
  std::optional<std::size_t> first;  ///< The point on which the first electrode stands, where the file says so
};

/// Elevations over an area, apart from its electrodes.
struct AreaTopography {
  std::vector<SpacePoint> points;
  bool alongGround = false;    ///< x and y are taped along the grid lines, else horizontal
  std::vector<double> xLines;  ///< The grid lines, where the file has a grid
  std::vector<double> yLines;
};

/// A distance along the line whose map coordinates the file gives.
struct MapTie {
  double distance = 0;
  double x = 0;
  double y = 0;
};

/// What the column of errors holds: shares of the value, or deviations in Ω or Ωm.
enum class ErrorBasis : std::uint8_t { Unstated, Fraction, Percent, Resistance, Resistivity };

/// What is wrong with one reading.
struct ReadingNote {
  std::string text;
  bool excludes = false;  ///< It makes the reading not valid
};

/// One of the soundings or lines of a file that holds several.
struct SurveyPart {
  std::string name;                                 ///< Empty for a file's only one
  SpacePoint centre{kNoValue, kNoValue, kNoValue};  ///< Of a sounding, in the file's own coordinates
  double distance = kNoValue;                       ///< Of that centre, along a route
  double azimuth = kNoValue;                        ///< Degrees from north, from A towards B
  std::vector<std::size_t> rows;
};

/// What a file says of a survey. Values are in metres, ohms, volts and amperes.
struct FileSurvey {
  struct Column {
    std::string name;  ///< Of the field in the readings layer
    std::vector<double> values;
  };

  std::string format;
  std::vector<FileElectrode> electrodes;
  bool numbersOnly = false;         ///< The file has no positions; electrode n stands at x = n − 1
  bool isArea = false;              ///< The electrodes cover an area; known once the survey is settled
  bool alongGround = false;         ///< x is taped along the ground, else horizontal
  bool kIgnoresRemotes = false;     ///< rhoa was computed as if the remote electrodes were at infinity
  bool onMap = false;               ///< x and y are map coordinates, even if y is the same throughout
  bool listsElectrodes = false;     ///< They have numbers in the file, and are not gathered from its readings
  bool hasPoleNotation = false;     ///< The format has a way of its own to say that an electrode is remote
  bool namesPoleArray = false;      ///< The file calls its array pole-dipole or pole-pole
  bool rhoaMayBeSp = false;         ///< Its heading, PS, also stands for self-potential
  bool lacksSignalUnits = false;    ///< The voltage or the current has no unit in the file
  bool givesResistivity = false;    ///< The file's own value is rhoa, and not R
  bool ipErrorIsLikeError = false;  ///< ip_error is relative if error is
  bool holdsSoundings = false;      ///< Each part is one, with its centre at x = 0
  bool partsInDegrees = false;      ///< Their centres are longitude and latitude
  double planUnit = kNoValue;       ///< Metres in the unit that the file states for x and y
  ErrorBasis errorBasis = ErrorBasis::Unstated;
  Topography topography;
  AreaTopography surface;
  std::optional<LinePath> track;  ///< From GPS points: the course of the line, from its first electrode
  std::vector<MapTie> ties;       ///< By rising distance; none, or at least two
  std::vector<Quadrupole> readings;
  std::deque<Column> columns;
  std::string ipUnit;
  std::map<std::size_t, ReadingNote> notes;     ///< By reading
  std::map<std::size_t, std::string> failures;  ///< By reading: why the instrument, or its layout, gave no result
  std::vector<SurveyPart> parts;                ///< Empty for a file of one line
  std::string date;                             ///< Text that says when it was measured, as the file has it
  std::vector<std::string> readingDates;        ///< The same for each reading, where a table has them
  std::vector<double> ipTimes;                  ///< Where each IP window begins, and the last ends, in ms
  std::vector<std::string> warnings;
  std::vector<std::string> remarks;

  /// With kNoValue in every column.
  void addReading(const Quadrupole& reading);
  /// The column of that name, which is added, with kNoValue for each reading so far, if it is new.
  std::vector<double>& column(const std::string& name);
  const std::vector<double>* find(const std::string& name) const;
  void remove(const std::string& name);
  /// Removes the columns that hold only zeros and blanks, which stand for "not measured".
  void dropEmptyColumns();

  template <typename... Parts>
  void warn(const Parts&... parts) {
    warnings.push_back(message(parts...));
  }
  template <typename... Parts>
  void remark(const Parts&... parts) {
    remarks.push_back(message(parts...));
  }
};

/// Builds the electrode list of a file that gives positions in every row.
class ElectrodeIndex {
 public:
  explicit ElectrodeIndex(FileSurvey& survey) : survey_(survey) {}

  /// The electrode within a millimetre of this place, added if it is new. An x of kNoValue is at infinity.
  int at(double x, double y = 0, double z = kNoValue);

 private:
  FileSurvey& survey_;
  std::multimap<std::array<double, 2>, int> byPlace_;
};

/// Gives electrodes to a file that has only their numbers in its readings.
void numberElectrodes(FileSurvey& survey);

/// Renumbers the electrodes by rising x, with the remote ones last.
void sortElectrodes(FileSurvey& survey);

/// A survey for each part, with its own electrodes and that one part, and none of the warnings and remarks.
std::vector<FileSurvey> splitParts(FileSurvey survey);

enum class ElectrodeColumns : std::uint8_t { Detect, Numbers, Positions };
enum class SeventhColumn : std::uint8_t { Unknown, Deviation, Ip };
enum class PoleDipoleMidpoint : std::uint8_t { Detect, BetweenAAndN, BetweenAAndM, AtM };
enum class FirstNumber : std::uint8_t { Detect, One, Zero };
/// Of a voltage or a current: V or A, and mV or mA.
enum class SignalUnit : std::uint8_t { Detect, Whole, Milli };
enum class SoundingArray : std::uint8_t { Detect, Schlumberger, Wenner, ThreeElectrode };
/// What the columns AB and MN of a sounding table hold.
enum class SpreadLengths : std::uint8_t { Detect, Halves, Wholes, HalfAbWholeMn };

/// What a file may leave open.
struct ReadOptions {
  DecimalMark decimalMark = DecimalMark::Detect;
  ElectrodeColumns electrodeColumns = ElectrodeColumns::Detect;  ///< Of a plain table
  SeventhColumn seventhColumn = SeventhColumn::Unknown;          ///< Of an R2 protocol
  PoleDipoleMidpoint midpoint = PoleDipoleMidpoint::Detect;      ///< Of a RES2DINV type 6 file
  FirstNumber firstNumber = FirstNumber::Detect;                 ///< Of numbered electrodes
  SignalUnit voltageUnit = SignalUnit::Detect;
  SignalUnit currentUnit = SignalUnit::Detect;
  SoundingArray soundingArray = SoundingArray::Detect;
  SpreadLengths spreadLengths = SpreadLengths::Detect;
  std::string columns;        ///< Headings for a table, in place of any that it has
  bool knowsSpacing = false;  ///< The user gave one, as for a file of electrode numbers
  Progress progress;
};

}  // namespace geoelectric
