#include "providers/formats/writers/writers.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace geoelectric {
namespace {

std::string oneLine(std::string text) {
  std::ranges::replace_if(
      text, [](char letter) { return static_cast<unsigned char>(letter) < ' '; }, ' ');
  return text;
}

/// Reorders a reading so that only B, or B and N, are at infinity, and returns the sign that this gives R.
double putPolesFirst(Quadrupole& reading) {
  double sign = 1;
  for (auto [first, second] : {std::pair(&reading.a, &reading.b), std::pair(&reading.m, &reading.n)}) {
    if (*first != kAtInfinity) continue;
    std::swap(*first, *second);
    sign = -sign;
  }
  // A dipole read by a pole is, by reciprocity, a pole read by a dipole.
  if (reading.n == kAtInfinity && reading.b != kAtInfinity) reading = {reading.m, kAtInfinity, reading.a, reading.b};
  return sign;
}

}  // namespace

bool res2dinvHoldsErrors(const FileSurvey& survey) {
  return survey.find(Column::Error) && (!survey.find(Column::Ip) || survey.find(Column::IpError));
}

std::string writeRes2dinv(const FileSurvey& survey, const std::string& title) {
  const std::vector<double>* resistance = survey.find(Column::Resistance);
  const std::vector<double>* values = resistance ? resistance : survey.find(Column::Rhoa);
  const std::vector<double>* ip = survey.find(Column::Ip);
  std::vector<Electrode> sorted = survey.electrodes;
  std::ranges::sort(sorted, {}, &Electrode::x);
  double spacing = kInfinity;
  for (std::size_t i = 1; i < sorted.size(); ++i) {
    if (sorted[i].x - sorted[i - 1].x > 1e-3)
      spacing = std::min(spacing, std::hypot(sorted[i].x - sorted[i - 1].x, sorted[i].z - sorted[i - 1].z));
  }

  std::string text = concat("Line ", oneLine(title), "\r\n", spacing < kInfinity ? spacing : 1,
                            "\r\n11\r\n0\r\nType of measurement (0=app. resistivity,1=resistance)\r\n",
                            resistance ? 1 : 0, "\r\n", survey.readings.size(), "\r\n1\r\n", ip ? 1 : 0, "\r\n");
  // The format asks for a delay and a length in seconds, known or not; inversion does not use them.
  const std::vector<double>& times = survey.ipTimes;
  const std::string timing =
      times.empty() ? "0.0,1.0" : concat(times.front() / 1000, ',', (times.back() - times.front()) / 1000);
  if (ip)
    text += concat(survey.ipUnit == "mrad" ? "Phase Angle" : "Chargeability", "\r\n",
                   survey.ipUnit.empty() ? "mV/V" : oneLine(survey.ipUnit), "\r\n", timing, "\r\n");
  const bool withErrors = res2dinvHoldsErrors(survey);
  if (withErrors) text += "Error estimate for data present\r\nType of error estimate (0=same unit as data)\r\n0\r\n";
  for (std::size_t i = 0; i < survey.readings.size(); ++i) {
    Quadrupole reading = survey.readings[i];
    const double sign = putPolesFirst(reading);
    text += std::to_string(4 - std::ranges::count(reading.electrodes(), kAtInfinity));
    for (const int index : reading.electrodes()) {
      if (index != kAtInfinity)
        text += ' ' + numberText(survey.electrodes[index].x) + ' ' + numberText(survey.electrodes[index].z);
    }
    text += ' ' + numberText((*values)[i] * (resistance ? sign : 1));
    if (withErrors) text += ' ' + numberText(std::abs((*values)[i] * (*survey.find(Column::Error))[i]));
    if (ip) text += ' ' + numberText((*ip)[i]);
    if (ip && withErrors) text += ' ' + numberText((*survey.find(Column::IpError))[i]);
    text += "\r\n";
  }
  if (!survey.ties.empty()) {
    text += concat("0\r\nGlobal Coordinates present\r\nNumber of coordinate points\r\n", survey.ties.size(),
                   "\r\nLocal Longitude Latitude\r\n");
    for (const MapTie& tie : survey.ties)
      text += numberText(tie.distance) + ' ' + numberText(tie.x) + ' ' + numberText(tie.y) + "\r\n";
  }
  return text + "0\r\n0\r\n0\r\n0\r\n";
}

std::string writeUnified(const FileSurvey& survey, const std::string& title) {
  const bool withY =
      std::ranges::any_of(survey.electrodes, [](const Electrode& electrode) { return electrode.y != 0; });
  std::string text = "# Line " + oneLine(title) + '\n';
  if (survey.find(Column::Ip) && !survey.ipUnit.empty()) text += "# ip unit: " + oneLine(survey.ipUnit) + '\n';
  text += concat(survey.electrodes.size(), withY ? "\n# x y z\n" : "\n# x z\n");
  for (const Electrode& electrode : survey.electrodes)
    text +=
        numberText(electrode.x) + (withY ? ' ' + numberText(electrode.y) : "") + ' ' + numberText(electrode.z) + '\n';

  text += concat(survey.readings.size(), "\n# a b m n");
  std::vector<const std::vector<double>*> columns;
  for (const auto& [kind, token] : {std::pair(Column::Resistance, "r"),
                                    {Column::Rhoa, "rhoa"},
                                    {Column::K, "k"},
                                    {Column::Error, "err"},
                                    {Column::Ip, "ip"},
                                    {Column::IpError, "iperr"}}) {
    if (!survey.find(kind)) continue;
    columns.push_back(survey.find(kind));
    text += std::string(" ") + token;
  }
  for (std::size_t i = 0; i < survey.readings.size(); ++i) {
    char separator = '\n';
    for (const int index : survey.readings[i].electrodes())
      text += std::exchange(separator, ' ') + std::to_string(index + 1);
    for (const std::vector<double>* column : columns) text += ' ' + numberText((*column)[i]);
  }
  return text + "\n0\n";
}

}  // namespace geoelectric
