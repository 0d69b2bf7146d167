#include <algorithm>
#include <cmath>

#include "algorithms/core/limits.h"
#include "providers/formats/readers/counted_rows.h"
#include "providers/formats/readers/geotomo_parser.h"
#include "providers/formats/readers/listed_electrodes.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/readers/res2dinv_arrays.h"
#include "providers/formats/text/read_issue.h"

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
    if (!titleIsBlank) reader_.expect(msg::tr("the title"));
    for (int i = 0; i < 3 && nextIsText(); ++i) reader_.next();
    reader_.expect(msg::tr("the electrode spacing"));
    unit_ = reader_.number(0, msg::tr("the electrode spacing"));
    if (!(unit_ > 1e-6)) reader_.fail(msg::tr("the electrode spacing is %1; it must be positive", unit_));
    type_ = reader_.nextInteger(msg::tr("the array type"), 1, 1e6);
    if (type_ == 12 || type_ == 13)
      reader_.fail(msg::tr("array type %1 is a borehole layout; only electrodes on the ground are supported", type_));
    if (type_ == 8 || type_ == 10)
      reader_.fail(
          type_ == 8
              ? msg::tr("array type %1 (equatorial dipole) has electrodes beside the line, and is not supported", type_)
              : msg::tr("array type %1 (offset pole-dipole) has electrodes beside the line, and is not supported",
                        type_));
    if (type_ > 7 && type_ != 11)
      reader_.fail(msg::tr(
          "array type %1 is unknown, or this is a 3D (RES3DINV) file; the types read are 1 to 7 and 11", type_));
    survey_.format = concat("RES2DINV, type ", type_);
  }

  void readIpAndErrorHeaders() {
    const int flag = reader_.nextInteger(msg::tr("the IP flag"), 0, 11);
    if (flag > 2 && flag != 11) reader_.fail(msg::tr("the IP flag is %1; it must be 0, 1, 2 or 11", flag));
    if (flag != 0) readIpHeader(flag == 11);
    readErrorHeader();
  }

  void readIndexedArray() {
    readRemotes(type_ == 2);
    const int count = reader_.nextInteger(msg::tr("the number of readings"), 1, kMostReadings);
    const bool midpoints = reader_.nextInteger(msg::tr("the meaning of x (or this is a 3D file)"), 0, 1) == 1;
    readIpAndErrorHeaders();
    std::vector<IndexedRow> rows;
    for (int i = 0; i < count; ++i) {
      expectCountedReading(reader_, i, count);
      readValues(hasSeparationFactor(type_) ? 3 : 2, Column::Rhoa);
      const IndexedRow& row =
          rows.emplace_back(IndexedRow{reader_.number(0, verbatim("x")), reader_.number(1, verbatim("a")),
                                       hasSeparationFactor(type_) ? reader_.number(2, verbatim("n")) : 1});
      if (!(row.a > 0) || row.n == 0 || (row.n < 0 && type_ != 6))
        reader_.fail(msg::tr("the spacing a and the factor n must be positive"));
    }
    addIndexedRows(survey_, type_, midpoints, unit_, rows, options_.midpoint);
    survey_.alongGround = true;
    finishReadings();
  }

  void readGeneralArray() {
    reader_.nextInteger(msg::tr("the sub-type"), 0, 1e6);
    readRemotes(type_ == 2);
    skipFactorType();
    if (nextIsText()) reader_.next();
    const Column kind =
        reader_.nextInteger(msg::tr("the type of measurement"), 0, 1) == 1 ? Column::Resistance : Column::Rhoa;
    skipFactorType();
    const int count = reader_.nextInteger(msg::tr("the number of readings"), 1, kMostReadings);
    survey_.alongGround = reader_.nextInteger(msg::tr("the meaning of x"), 0, 2) == 2;
    readIpAndErrorHeaders();
    ElectrodeIndex index(survey_);
    for (int i = 0; i < count; ++i) {
      expectCountedReading(reader_, i, count);
      const std::size_t used = reader_.integer(0, msg::tr("the reading's number of electrodes"), 2, 4);
      readValues(1 + 2 * used, kind);
      std::vector<int> own;
      for (std::size_t j = 0; j < used; ++j) {
        const double x = reader_.number(1 + 2 * j, verbatim("x"));
        own.push_back(index.at(isRemoteCoordinate(x) ? kNoValue : x, 0, reader_.number(2 + 2 * j, verbatim("z"))));
      }
      addReading(own);
    }
    finishReadings();
  }

  void readTopography() {
    if (nextIsText() && nextMentions("topo")) reader_.next();
    if (nextIsText() || !reader_.next()) return;
    if (reader_.words().size() > 2 && reader_.number(0, {}) + reader_.measurement(1, msg::tr("the topography flag")) +
                                              reader_.measurement(2, msg::tr("the topography flag")) !=
                                          0)
      reader_.fail(msg::tr("more rows follow than the %1 readings that the file announces; correct the count",
                           survey_.readings.size())
                       .as(ReadIssue::MoreRows));
    const int flag = reader_.integer(0, msg::tr("the topography flag"), 0, 4);
    if (flag > 2)
      reader_.fail(
          msg::tr("topography flag %1 marks an underwater survey; only electrodes on dry ground are supported", flag));
    if (flag == 0) return;
    Topography& topography = survey_.topography;
    topography.alongGround = flag == 2;
    const int count = reader_.nextInteger(msg::tr("the number of topography points"), 1, kMostReadings);
    for (int i = 0; i < count; ++i) {
      reader_.expect(msg::tr("topography point %1 of %2", i + 1, count));
      reader_.requireWords(2, 2, msg::tr("the topography point"));
      topography.points.push_back({reader_.number(0, verbatim("x")), reader_.number(1, msg::tr("the elevation"))});
    }
    if (nextIsText() || !reader_.next()) return;
    if (reader_.words().size() == 2 && reader_.isNumber(reader_.words()[1]) && reader_.number(1, {}) != 0)
      reader_.fail(
          msg::tr("more topography points follow than the %1 that the file announces; correct the count", count));
    if (const int first = reader_.integer(0, msg::tr("the topography point of the first electrode"), 0, count);
        first > 0)
      topography.first = first - 1;
  }

  /// From the line that announces them: a caption, a count, a caption, and rows of distance, east and north.
  void readGlobalCoordinates() {
    while (nextIsText()) reader_.next();
    const int count = reader_.nextInteger(msg::tr("the number of global coordinates"), 0, kMostElectrodes);
    while (count > 0 && nextIsText()) reader_.next();
    std::vector<MapTie>& ties = survey_.ties;
    for (int i = 0; i < count; ++i) {
      reader_.expect(msg::tr("global coordinate %1 of %2", i + 1, count));
      reader_.requireWords(3, 4, msg::tr("the global coordinate"));
      ties.push_back({reader_.number(0, msg::tr("the distance")), reader_.number(1, msg::tr("east")),
                      reader_.number(2, msg::tr("north"))});
    }
    std::ranges::stable_sort(ties, {}, &MapTie::distance);
    ties.erase(std::unique(ties.begin(), ties.end(),
                           [](const MapTie& p, const MapTie& q) { return p.distance == q.distance; }),
               ties.end());
    if (std::ranges::any_of(ties, [&](const MapTie& tie) { return tie.x != ties[0].x || tie.y != ties[0].y; })) return;
    ties.clear();
    survey_.warn(
        msg::tr("the file's global coordinates do not give two different places, and are not used; give a ROUTE"));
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
        reader_.fail(msg::tr("this is an underwater survey; only electrodes on dry ground are supported"));
      if (reader_.isNumber(reader_.words()[0]) && reader_.number(0, {}) == 0) continue;
      survey_.warn(
          msg::tr("line %1 and those after it hold options that are not read, such as fixed regions or an underwater "
                  "layout; if the electrodes were under water, the results will be wrong",
                  reader_.lineNumber()));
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
