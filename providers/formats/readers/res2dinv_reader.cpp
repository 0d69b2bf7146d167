#include <algorithm>
#include <cmath>

#include "algorithms/core/limits.h"
#include "providers/formats/readers/counted_rows.h"
#include "providers/formats/readers/geotomo_parser.h"
#include "providers/formats/readers/listed_electrodes.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/readers/res2dinv_arrays.h"

namespace geoelectric {
namespace {

/// Reads a RES2DINV file from top to bottom.
class Res2dinvParser : GeotomoParser {
 public:
  Res2dinvParser(std::string_view text, const ReadOptions& options) : GeotomoParser(text, options), options_(options) {}

  FileSurvey read() {
    readOpening();
    type_ == 11 ? readGeneralArray() : readIndexedArray();
    readTopography();
    readClosing();
    survey_.hasPoleNotation = true;
    sortElectrodes(survey_);
    return std::move(survey_);
  }

 private:
  /// The title may be any text, a number, blank, or several lines.
  void readOpening() {
    const auto startsHeader = [](LineReader ahead) {
      const auto nextIsLone = [&] {
        return ahead.next() && ahead.isNumber(ahead.words()[0]) &&
               (ahead.words().size() == 1 || !ahead.isNumber(ahead.words()[1]));
      };
      const bool hasSpacing = nextIsLone();
      if (!hasSpacing || !nextIsLone()) return false;
      const double type = ahead.number(0, {});
      return type >= 1 && type <= 20 && type == std::floor(type);
    };
    LineReader afterTitle = reader_;
    afterTitle.next();
    const bool titleIsBlank = afterTitle.lineNumber() == 2 && startsHeader(reader_) &&
                              !(startsHeader(afterTitle) && afterTitle.peek().size() == 1 &&
                                afterTitle.peek()[0].find('.') != std::string_view::npos);
    if (!titleIsBlank) reader_.expect("the title");
    for (int i = 0; i < 3 && nextIsText(); ++i) reader_.next();
    reader_.expect("the electrode spacing");
    unit_ = reader_.number(0, "the electrode spacing");
    if (!(unit_ > 1e-6)) reader_.fail("the electrode spacing is ", unit_, "; it must be positive");
    type_ = reader_.nextInteger("the array type", 1, 1e6);
    if (type_ == 12 || type_ == 13)
      reader_.fail("array type ", type_, " is a borehole layout; only electrodes on the ground are supported");
    if (type_ == 8 || type_ == 10)
      reader_.fail("array type ", type_, " (", type_ == 8 ? "equatorial dipole" : "offset pole-dipole",
                   ") has electrodes beside the line, and is not supported");
    if (type_ > 7 && type_ != 11)
      reader_.fail("array type ", type_,
                   " is unknown, or this is a 3D (RES3DINV) file; the types read are 1 to 7 and 11");
    survey_.format = message("RES2DINV, type ", type_);
  }

  void readIpAndErrorHeaders() {
    const int flag = reader_.nextInteger("the IP flag", 0, 11);
    if (flag > 2 && flag != 11) reader_.fail("the IP flag is ", flag, "; it must be 0, 1, 2 or 11");
    if (flag != 0) readIpHeader(flag == 11);
    readErrorHeader();
  }

  void readIndexedArray() {
    readRemotes(type_ == 2);
    const int count = reader_.nextInteger("the number of readings", 1, kMostReadings);
    const bool midpoints = reader_.nextInteger("the meaning of x (or this is a 3D file)", 0, 1) == 1;
    readIpAndErrorHeaders();
    std::vector<IndexedRow> rows;
    for (int i = 0; i < count; ++i) {
      expectCountedReading(reader_, i, count);
      readValues(hasSeparationFactor(type_) ? 3 : 2, Column::Rhoa);
      const IndexedRow& row = rows.emplace_back(IndexedRow{reader_.number(0, "x"), reader_.number(1, "a"),
                                                           hasSeparationFactor(type_) ? reader_.number(2, "n") : 1});
      if (!(row.a > 0) || row.n == 0 || (row.n < 0 && type_ != 6))
        reader_.fail("the spacing a and the factor n must be positive");
    }
    addIndexedRows(survey_, type_, midpoints, unit_, rows, options_.midpoint);
    survey_.alongGround = true;
    finishReadings();
  }

  void readGeneralArray() {
    reader_.nextInteger("the sub-type", 0, 1e6);
    readRemotes(type_ == 2);
    skipFactorType();
    if (nextIsText()) reader_.next();
    const Column kind = reader_.nextInteger("the type of measurement", 0, 1) == 1 ? Column::Resistance : Column::Rhoa;
    skipFactorType();
    const int count = reader_.nextInteger("the number of readings", 1, kMostReadings);
    survey_.alongGround = reader_.nextInteger("the meaning of x", 0, 2) == 2;
    readIpAndErrorHeaders();
    ElectrodeIndex index(survey_);
    for (int i = 0; i < count; ++i) {
      expectCountedReading(reader_, i, count);
      const std::size_t used = reader_.integer(0, "the reading's number of electrodes", 2, 4);
      readValues(1 + 2 * used, kind);
      std::vector<int> own;
      for (std::size_t j = 0; j < used; ++j) {
        const double x = reader_.number(1 + 2 * j, "x");
        own.push_back(index.at(isRemoteCoordinate(x) ? kNoValue : x, 0, reader_.number(2 + 2 * j, "z")));
      }
      addReading(own);
    }
    finishReadings();
  }

  void readTopography() {
    if (nextIsText() && nextMentions("topo")) reader_.next();
    if (nextIsText() || !reader_.next()) return;
    if (reader_.words().size() > 2 && reader_.number(0, {}) + reader_.measurement(1, "the topography flag") +
                                              reader_.measurement(2, "the topography flag") !=
                                          0)
      reader_.fail("more rows follow than the ", survey_.readings.size(),
                   " readings that the file announces; correct the count");
    const int flag = reader_.integer(0, "the topography flag", 0, 4);
    if (flag > 2)
      reader_.fail("topography flag ", flag,
                   " marks an underwater survey; only electrodes on dry ground are supported");
    if (flag == 0) return;
    Topography& topography = survey_.topography;
    topography.alongGround = flag == 2;
    const int count = reader_.nextInteger("the number of topography points", 1, kMostReadings);
    for (int i = 0; i < count; ++i) {
      reader_.expect(message("topography point ", i + 1, " of ", count));
      reader_.requireWords(2, 2, "the topography point");
      topography.points.push_back({reader_.number(0, "x"), reader_.number(1, "the elevation")});
    }
    if (nextIsText() || !reader_.next()) return;
    if (reader_.words().size() == 2 && reader_.isNumber(reader_.words()[1]) && reader_.number(1, {}) != 0)
      reader_.fail("more topography points follow than the ", count, " that the file announces; correct the count");
    if (const int first = reader_.integer(0, "the topography point of the first electrode", 0, count); first > 0)
      topography.first = first - 1;
  }

  /// From the line that announces them: a caption, a count, a caption, and rows of distance, east and north.
  void readGlobalCoordinates() {
    while (nextIsText()) reader_.next();
    const int count = reader_.nextInteger("the number of global coordinates", 0, kMostElectrodes);
    while (count > 0 && nextIsText()) reader_.next();
    std::vector<MapTie>& ties = survey_.ties;
    for (int i = 0; i < count; ++i) {
      reader_.expect(message("global coordinate ", i + 1, " of ", count));
      reader_.requireWords(3, 4, "the global coordinate");
      ties.push_back({reader_.number(0, "the distance"), reader_.number(1, "east"), reader_.number(2, "north")});
    }
    std::ranges::stable_sort(ties, {}, &MapTie::distance);
    ties.erase(std::unique(ties.begin(), ties.end(),
                           [](const MapTie& p, const MapTie& q) { return p.distance == q.distance; }),
               ties.end());
    if (std::ranges::any_of(ties, [&](const MapTie& tie) { return tie.x != ties[0].x || tie.y != ties[0].y; })) return;
    ties.clear();
    survey_.warn("the file's global coordinates do not give two different places, and are not used; give a ROUTE");
  }

  void readClosing() {
    for (int i = 0; i < 8 && reader_.next(); ++i) {
      if (lowerCase(reader_.words()[0]) == "global") {
        readGlobalCoordinates();
        continue;
      }
      // Text after the four closing zeros is a remark.
      if (i >= 4 && !(reader_.isNumber(reader_.words()[0]) && reader_.number(0, {}) == 0)) return;
      if (lowerCase(reader_.line()).find("water") != std::string::npos)
        reader_.fail("this is an underwater survey; only electrodes on dry ground are supported");
      if (reader_.isNumber(reader_.words()[0]) && reader_.number(0, {}) == 0) continue;
      survey_.warn("line ", reader_.lineNumber(),
                   " and those after it hold options that are not read, such as fixed regions or an "
                   "underwater layout; if the electrodes were under water, the results will be wrong");
      return;
    }
  }

  const ReadOptions& options_;
  double unit_ = 1;
  int type_ = 0;
};

}  // namespace

FileSurvey readRes2dinv(std::string_view text, const ReadOptions& options) {
  return Res2dinvParser(text, options).read();
}

SurveyReader formatRes2dinv() {
  return {"RES2DINV", readRes2dinv};
}

}  // namespace geoelectric
