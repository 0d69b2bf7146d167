#include <algorithm>
#include <cmath>

#include "algorithms/core/limits.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/readers/res2dinv_arrays.h"
#include "providers/formats/text/line_reader.h"

namespace geoelectric {
namespace {

/// Reads a RES2DINV file from top to bottom.
class Res2dinvParser {
 public:
  Res2dinvParser(std::string_view text, const ReadOptions& options)
      : reader_(text, "", options.decimalMark, options.progress), options_(options) {}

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
  bool nextIsText() const {
    const std::vector<std::string_view> words = reader_.peek();
    return !words.empty() && !reader_.isNumber(words[0]);
  }

  bool nextMentions(std::string_view word) const {
    return std::ranges::any_of(reader_.peek(), [&](std::string_view own) { return lowerCase(own).starts_with(word); });
  }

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

  void readRemotes() {
    if (!nextMentions("remote")) return;
    reader_.next();
    for (int i = 0; i < (type_ == 2 ? 2 : 1); ++i) {
      if (nextIsText()) reader_.next();
      reader_.expect("the place of a remote electrode");
      remotes_.push_back({.x = reader_.number(0, "x of the remote electrode"),
                          .y = reader_.number(1, "y of the remote electrode"),
                          .z = reader_.number(2, "z of the remote electrode"),
                          .remote = true});
    }
    survey_.kIgnoresRemotes = !nextMentions("exact");
    if (nextIsText()) reader_.next();
  }

  void readIpAndErrorHeaders() {
    const int flag = reader_.nextInteger("the IP flag", 0, 11);
    if (flag > 2 && flag != 11) reader_.fail("the IP flag is ", flag, "; it must be 0, 1, 2 or 11");
    if (flag != 0) {
      reader_.expect("the name of the IP quantity");
      if (reader_.isNumber(reader_.words()[0]))
        reader_.fail(
            "the name of the IP quantity should stand here, as the IP flag is not 0; this may be a 3D (RES3DINV) file");
      reader_.expect("the IP unit");
      survey_.ipUnit = trimmed(reader_.line(), " \t,;\"");
      if (lowerCase(survey_.ipUnit) == "mv/v") survey_.ipUnit = "mV/V";
      reader_.expect("the IP timing");
      windows_.assign(flag == 11 ? reader_.integer(0, "the number of IP windows", 1, 200) : 1, 1);
      for (std::size_t i = 0; flag == 11 && i < windows_.size(); ++i)
        windows_[i] = reader_.number(i + 2, "an IP window's length");
      if (flag == 11) survey_.remark("ip is the mean of ", windows_.size(), " windows, weighted by their lengths");
    }
    hasErrors_ = nextIsText() && nextMentions("error");
    if (!hasErrors_) return;
    while (nextIsText()) reader_.next();
    errorsAreRelative_ = reader_.nextInteger("the kind of error", 0, 1) == 1;
    survey_.ipErrorIsLikeError = true;
  }

  /// From word `first` on: the value, its error, the IP values, and the error of a single IP value.
  void readValues(std::size_t first, const char* field) {
    const bool hasIpError = hasErrors_ && windows_.size() == 1;
    const std::size_t ip = first + (hasErrors_ ? 2 : 1);
    const std::size_t width = ip + windows_.size() + (hasIpError ? 1 : 0);
    reader_.requireWords(
        width, width, hasIpError ? "the reading, which ends with its value, error, IP and IP error," : "the reading");
    values_[field].push_back(reader_.measurement(first, "the value"));
    if (hasErrors_) values_["error"].push_back(std::abs(reader_.measurement(first + 1, "the error")));
    double sum = 0;
    double length = 0;
    for (std::size_t i = 0; i < windows_.size(); ++i) {
      sum += windows_[i] * reader_.measurement(ip + i, "the IP value");
      length += windows_[i];
    }
    if (!windows_.empty()) values_["ip"].push_back(sum / length);
    if (hasIpError) values_["ip_error"].push_back(reader_.measurement(ip + 1, "the IP error"));
  }

  void skipFactorType() {
    if (!nextIsText() || !nextMentions("geometric")) return;
    reader_.next();
    survey_.remark("the file's type of geometric factor, ", reader_.nextInteger("the type of geometric factor", 0, 9),
                   ", is not used");
  }

  void expectReading(int index, int count) {
    if (!reader_.next()) reader_.expect(message("reading ", index + 1, " of ", count));
  }

  void readIndexedArray() {
    readRemotes();
    const int count = reader_.nextInteger("the number of readings", 1, kMostReadings);
    const bool midpoints = reader_.nextInteger("the meaning of x (or this is a 3D file)", 0, 1) == 1;
    readIpAndErrorHeaders();
    std::vector<IndexedRow> rows;
    for (int i = 0; i < count; ++i) {
      expectReading(i, count);
      readValues(hasSeparationFactor(type_) ? 3 : 2, "rhoa");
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
    readRemotes();
    skipFactorType();
    if (nextIsText()) reader_.next();
    const char* field = reader_.nextInteger("the type of measurement", 0, 1) == 1 ? "resistance" : "rhoa";
    skipFactorType();
    const int count = reader_.nextInteger("the number of readings", 1, kMostReadings);
    survey_.alongGround = reader_.nextInteger("the meaning of x", 0, 2) == 2;
    readIpAndErrorHeaders();
    ElectrodeIndex index(survey_);
    for (int i = 0; i < count; ++i) {
      expectReading(i, count);
      const std::size_t used = reader_.integer(0, "the reading's number of electrodes", 2, 4);
      readValues(1 + 2 * used, field);
      std::vector<int> own;
      for (std::size_t j = 0; j < used; ++j)
        own.push_back(index.at(reader_.number(1 + 2 * j, "x"), 0, reader_.number(2 + 2 * j, "z")));
      survey_.readings.push_back(used == 4 ? Quadrupole{own[0], own[1], own[2], own[3]}
                                           : Quadrupole{own[0], kAtInfinity, own[1], used == 3 ? own[2] : kAtInfinity});
    }
    finishReadings();
  }

  void finishReadings() {
    for (auto& [name, values] : values_) survey_.column(name) = std::move(values);
    // That kind 1 means fractions is only inferred, so such errors are questioned like any without a unit.
    if (!errorsAreRelative_)
      survey_.errorBasis = survey_.find("rhoa") ? ErrorBasis::Resistivity : ErrorBasis::Resistance;
    for (std::size_t i = 0; i < remotes_.size(); ++i) {
      for (Quadrupole& reading : survey_.readings) {
        int& index = i == 0 ? reading.b : reading.n;
        if (index == kAtInfinity) index = static_cast<int>(survey_.electrodes.size());
      }
      survey_.electrodes.push_back(remotes_[i]);
    }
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

  LineReader reader_;
  const ReadOptions& options_;
  FileSurvey survey_;
  double unit_ = 1;
  int type_ = 0;
  bool hasErrors_ = false;
  bool errorsAreRelative_ = false;
  std::vector<double> windows_;
  std::vector<FileElectrode> remotes_;
  std::map<std::string, std::vector<double>> values_;
};

}  // namespace

FileSurvey readRes2dinv(std::string_view text, const ReadOptions& options) {
  return Res2dinvParser(text, options).read();
}

}  // namespace geoelectric
