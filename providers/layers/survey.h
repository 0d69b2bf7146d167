#pragma once

#include <vector>

#include "algorithms/survey/line_survey.h"
#include "providers/layers/output_layer.h"
#include "providers/layers/placing.h"

namespace geoelectric {

struct SurveyOptions {
  bool needsValues = true;      ///< False for a plan, whose readings have not been measured
  bool keepsInvalid = false;    ///< Also puts in the lines the rows that came marked not valid, where they are whole
  double terrainTolerance = 0;  ///< Metres; 0 takes 0.5 % of the electrode spacing
  bool inThreeD = false;        ///< The electrodes' true places are used, so a line's shape does not matter
  bool takesAreas = false;      ///< An area is no error, though lines are read as sections; `inThreeD` implies it
  bool keepsSwappable = false;  ///< As `keepsInvalid`, where mayBeSwap() holds; they still count as not used
};

/// One resistivity line or area, with its usable readings and the names that its layers give to things.
struct SurveyLine {
  QString name;
  LinePath path;
  LineSurvey survey;               ///< Projected on the path; an area keeps its true places
  std::vector<int> numbers;        ///< The user's number of each electrode
  std::vector<double> stations;    ///< The `station` of each electrode, as planned, or kNoValue
  std::vector<std::size_t> rows;   ///< The row of each reading
  std::vector<SpacePoint> places;  ///< Where each electrode truly stands, in the frame
  bool isArea = false;             ///< Its electrodes cover an area, so that only `places` and the readings describe it

  /// The survey at its true places.
  Survey area() const;
  /// This line's share of a column that has a value for every row.
  std::vector<double> gather(const std::vector<double>& column) const;
  /// The reverse: puts a value for each reading into such a column.
  void scatter(const std::vector<double>& values, std::vector<double>& column) const;
};

/// A readings layer and its electrodes, in ground metres. The vectors have one entry for each row of the readings.
struct SurveyLayers {
  InputLayer layer;
  MetricFrame frame;
  bool hasElevation = false;
  std::optional<Ground> ground;    ///< The DEM
  std::vector<SurveyLine> lines;   ///< Those with usable readings
  std::vector<double> resistance;  ///< Ω: the field, else rhoa/k
  std::vector<double> k;           ///< m: the field, else the flat-ground factor
  std::vector<QString> lineNames;
  std::vector<QString> notes;   ///< Why a row is not valid, or empty; set by mark()
  std::vector<Reason> reasons;  ///< The same as a code
  ReadingNotes remarks;         ///< The notes that rows have while they are valid; at first, all that they came with
  std::vector<SpacePoint> plottingPoints;

  bool isValid(std::size_t row) const { return notes[row].isEmpty(); }
  /// Makes a row not valid; Reason::None makes it valid.
  void mark(std::size_t row, const ReadingNote& note);
  /// Makes a row valid, without the note that it came with.
  void lift(std::size_t row);
  /// Ωm: k·resistance.
  std::vector<double> apparentResistivity() const;
  /// Every row and attribute at its plotting point, with `line`, `resistance`, `k`, `rhoa`, `valid`, `note` and
  /// `reason` as here.
  OutputLayer output() const;
};

/// With a DEM, the terrain runs on past each end for the line's own length. A reading that cannot be used gets a note
/// and a warning; it is an error if none is left, or if a line is an area and the options do not allow that.
SurveyLayers readSurvey(InputLayer readings, const InputLayer& electrodes, const Placing& placing,
                        const SurveyOptions& options, Notes& notes);

/// Where a reading is drawn: at its plotting distance, and its median depth below the ground. `flatPlaces` are the
/// survey's unrolled places.
SpacePoint plottingPoint(const LinePath& path, const LineSurvey& survey, std::span<const SpacePoint> flatPlaces,
                         const Quadrupole& reading);

}  // namespace geoelectric
