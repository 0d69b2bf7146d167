// The text export of ABEM's Terrameter LS.
#include <utility>

#include "providers/formats/readers/headed_table.h"
#include "providers/formats/readers/ip_windows.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/text/table.h"

namespace geoelectric {
namespace {

FileSurvey readTerrameter(std::string_view text, const ReadOptions& options) {
  FileSurvey survey{.format = "Terrameter LS"};
  int line = 1;
  std::vector<double> windows;
  for (std::string_view rest = text; !rest.empty(); text = rest, ++line) {
    const std::string content = lowerCase(takeLine(rest));
    if (content.find("measid") != std::string::npos) break;
    if (content.find("ip_windowseclist") == std::string::npos) continue;
    for (const std::string_view word : splitWords(content, " \t:;")) {
      if (const std::optional<double> seconds = parseNumber(word, DecimalMark::Detect)) windows.push_back(*seconds);
    }
  }
  const std::size_t log = text.find("\n-----");
  const Table table(text.substr(0, log), options.decimalMark, line);
  addInstrumentRows(survey, table, options);
  if (log == std::string_view::npos)
    survey.warn("the log that ends a Terrameter export is missing after line ", table.lineOf(table.size() - 1),
                "; the file may be cut short");

  std::vector<std::size_t> gates;
  for (std::size_t column = 0; column < table.headings().size(); ++column) {
    const std::string& name = table.headings()[column].name;
    if (name.starts_with("ip") && name.find("delay") == std::string::npos && name.find("mvv") != std::string::npos)
      gates.push_back(column);
  }
  if (gates.empty()) return survey;
  if (!survey.find("ip")) survey.ipUnit = "mV/V";
  // The list of windows is in seconds, and starts with the delay.
  IpWindows decay{.values = table.numbers(gates), .delay = windows.empty() ? 0 : 1000 * windows.front()};
  for (std::size_t i = 1; i < windows.size(); ++i) decay.lengths.push_back(1000 * windows[i]);
  addIpWindows(survey, std::move(decay));
  return survey;
}

}  // namespace

SurveyReader formatTerrameter() {
  return {"Terrameter LS", readTerrameter};
}

}  // namespace geoelectric
