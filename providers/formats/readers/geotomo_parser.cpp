#include "providers/formats/readers/geotomo_parser.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace geoelectric {

bool GeotomoParser::nextIsText() const {
  const std::vector<std::string_view> words = reader_.peek();
  return !words.empty() && !reader_.isNumber(words[0]);
}

bool GeotomoParser::nextMentions(std::string_view word) const {
  return std::ranges::any_of(reader_.peek(), [&](std::string_view own) { return lowerCase(own).starts_with(word); });
}

void GeotomoParser::readRemotes(bool isPolePole) {
  if (!nextMentions("remote")) return;
  reader_.next();
  for (int i = 0; i < (isPolePole ? 2 : 1); ++i) {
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

void GeotomoParser::readIpHeader(bool hasWindows) {
  reader_.expect("the name of the IP quantity");
  if (reader_.isNumber(reader_.words()[0]))
    reader_.fail("the name of the IP quantity should stand here, as the file announces IP values");
  reader_.expect("the IP unit");
  survey_.ipUnit = trimmed(reader_.line(), " \t,;\"");
  if (const std::string unit = lowerCase(survey_.ipUnit); unit == "mv/v" || unit == "promille") survey_.ipUnit = "mV/V";
  reader_.expect("the IP timing");
  windows_.assign(hasWindows ? reader_.integer(0, "the number of IP windows", 1, 200) : 1, 1);
  for (std::size_t i = 0; hasWindows && i < windows_.size(); ++i)
    windows_[i] = reader_.number(i + 2, "an IP window's length");
  if (hasWindows) {
    decay_ = {.values = std::vector<std::vector<double>>(windows_.size()),
              .delay = 1000 * reader_.number(1, "the IP delay")};
    for (const double seconds : windows_) decay_.lengths.push_back(1000 * seconds);
    survey_.remark("ip is the mean of ", windows_.size(), " windows, weighted by their lengths");
  } else if (std::ranges::any_of(reader_.words(), [](std::string_view word) {
               return parseNumber(word, DecimalMark::Detect).value_or(0) != 0;
             })) {
    survey_.remark("the IP values are kept as they are; their timing or frequency, ",
                   inQuotes(trimmed(reader_.line(), " \t,;\"")), ", is not used");
  }
}

void GeotomoParser::readErrorHeader() {
  hasErrors_ = nextIsText() && nextMentions("error");
  if (!hasErrors_) return;
  while (nextIsText()) reader_.next();
  errorsAreRelative_ = reader_.nextInteger("the kind of error", 0, 1) == 1;
  survey_.ipErrorIsLikeError = true;
}

void GeotomoParser::readValues(std::size_t first, Column kind) {
  const bool hasIpError = hasErrors_ && windows_.size() == 1;
  const std::size_t ip = first + (hasErrors_ ? 2 : 1);
  const std::size_t width = ip + windows_.size() + (hasIpError ? 1 : 0);
  reader_.requireWords(width, width,
                       hasIpError ? "the reading, which ends with its value, error, IP and IP error," : "the reading");
  values_[kind].push_back(reader_.measurement(first, "the value"));
  if (hasErrors_) values_[Column::Error].push_back(std::abs(reader_.measurement(first + 1, "the error")));
  double sum = 0;
  double length = 0;
  for (std::size_t i = 0; i < windows_.size(); ++i) {
    sum += windows_[i] * reader_.measurement(ip + i, "the IP value");
    length += windows_[i];
    if (!decay_.values.empty()) decay_.values[i].push_back(reader_.measurement(ip + i, "the IP value"));
  }
  if (!windows_.empty()) values_[Column::Ip].push_back(sum / length);
  if (hasIpError) values_[Column::IpError].push_back(reader_.measurement(ip + 1, "the IP error"));
}

void GeotomoParser::skipFactorType() {
  if (!nextIsText() || !nextMentions("geometric")) return;
  reader_.next();
  survey_.remark("the file's type of geometric factor, ", reader_.nextInteger("the type of geometric factor", 0, 9),
                 ", is not used");
}

void GeotomoParser::addReading(const std::vector<int>& own) {
  survey_.readings.push_back(own.size() == 4
                                 ? Quadrupole{own[0], own[1], own[2], own[3]}
                                 : Quadrupole{own[0], kAtInfinity, own[1], own.size() == 3 ? own[2] : kAtInfinity});
}

void GeotomoParser::finishReadings() {
  for (auto& [kind, values] : values_) survey_.column(kind) = std::move(values);
  addIpWindows(survey_, std::move(decay_));
  // That kind 1 means fractions is only inferred, so such errors are questioned like any without a unit.
  if (!errorsAreRelative_)
    survey_.errorBasis = survey_.find(Column::Rhoa) ? ErrorBasis::Resistivity : ErrorBasis::Resistance;
  for (std::size_t i = 0; i < remotes_.size(); ++i) {
    for (Quadrupole& reading : survey_.readings) {
      int& index = i == 0 ? reading.b : reading.n;
      if (index == kAtInfinity) index = static_cast<int>(survey_.electrodes.size());
    }
    survey_.electrodes.push_back(remotes_[i]);
  }
}

}  // namespace geoelectric
