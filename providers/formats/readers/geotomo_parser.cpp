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
    reader_.expect(msg::tr("the place of a remote electrode"));
    remotes_.push_back({.x = reader_.number(0, msg::tr("x of the remote electrode")),
                        .y = reader_.number(1, msg::tr("y of the remote electrode")),
                        .z = reader_.number(2, msg::tr("z of the remote electrode")),
                        .remote = true});
  }
  survey_.kIgnoresRemotes = !nextMentions("exact");
  if (nextIsText()) reader_.next();
}

void GeotomoParser::readIpHeader(bool hasWindows) {
  reader_.expect(msg::tr("the name of the IP quantity"));
  if (reader_.isNumber(reader_.words()[0]))
    reader_.fail(msg::tr("the name of the IP quantity should stand here, as the file announces IP values"));
  reader_.expect(msg::tr("the IP unit"));
  survey_.ipUnit = trimmed(reader_.line(), " \t,;\"");
  if (const std::string unit = lowerCase(survey_.ipUnit); unit == "mv/v" || unit == "promille") survey_.ipUnit = "mV/V";
  reader_.expect(msg::tr("the IP timing"));
  windows_.assign(hasWindows ? reader_.integer(0, msg::tr("the number of IP windows"), 1, 200) : 1, 1);
  for (std::size_t i = 0; hasWindows && i < windows_.size(); ++i)
    windows_[i] = reader_.number(i + 2, msg::tr("an IP window's length"));
  if (hasWindows) {
    decay_ = {.values = std::vector<std::vector<double>>(windows_.size()),
              .delay = 1000 * reader_.number(1, msg::tr("the IP delay"))};
    for (const double seconds : windows_) decay_.lengths.push_back(1000 * seconds);
    survey_.remark(msg::tr("ip is the mean of %1 windows, weighted by their lengths", windows_.size()));
  } else if (std::ranges::any_of(reader_.words(), [](std::string_view word) {
               return parseNumber(word, DecimalMark::Detect).value_or(0) != 0;
             })) {
    survey_.remark(msg::tr("the IP values are kept as they are; their timing or frequency, %1, is not used",
                           inQuotes(trimmed(reader_.line(), " \t,;\""))));
  }
}

void GeotomoParser::readErrorHeader() {
  hasErrors_ = nextIsText() && nextMentions("error");
  if (!hasErrors_) return;
  while (nextIsText()) reader_.next();
  errorsAreRelative_ = reader_.nextInteger(msg::tr("the kind of error"), 0, 1) == 1;
  survey_.ipErrorIsLikeError = true;
}

void GeotomoParser::readValues(std::size_t first, Column kind) {
  const bool hasIpError = hasErrors_ && windows_.size() == 1;
  const std::size_t ip = first + (hasErrors_ ? 2 : 1);
  const std::size_t width = ip + windows_.size() + (hasIpError ? 1 : 0);
  reader_.requireWords(
      width, width,
      hasIpError ? msg::tr("the reading, which ends with its value, error, IP and IP error,") : msg::tr("the reading"));
  values_[kind].push_back(reader_.measurement(first, msg::tr("the value")));
  if (hasErrors_) values_[Column::Error].push_back(std::abs(reader_.measurement(first + 1, msg::tr("the error"))));
  double sum = 0;
  double length = 0;
  for (std::size_t i = 0; i < windows_.size(); ++i) {
    sum += windows_[i] * reader_.measurement(ip + i, msg::tr("the IP value"));
    length += windows_[i];
    if (!decay_.values.empty()) decay_.values[i].push_back(reader_.measurement(ip + i, msg::tr("the IP value")));
  }
  if (!windows_.empty()) values_[Column::Ip].push_back(sum / length);
  if (hasIpError) values_[Column::IpError].push_back(reader_.measurement(ip + 1, msg::tr("the IP error")));
}

void GeotomoParser::skipFactorType() {
  if (!nextIsText() || !nextMentions("geometric")) return;
  reader_.next();
  survey_.remark(msg::tr("the file's type of geometric factor, %1, is not used",
                         reader_.nextInteger(msg::tr("the type of geometric factor"), 0, 9)));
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
