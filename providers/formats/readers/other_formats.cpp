#include "providers/formats/readers/other_formats.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "algorithms/core/error.h"
#include "providers/formats/text/cells.h"
#include "providers/formats/text/headings.h"
#include "providers/formats/text/words.h"

namespace geoelectric {
namespace {

constexpr const char* kConvert = "export it for RES2DINV, or as a table with the headings A, B, M, N and R";

[[noreturn]] void refuse(std::string_view name, std::string_view remedy = kConvert) {
  throw InputError("this is ", name, ", which is not supported; ", remedy);
}

/// A count, then as many rows of number, x, y, z and a flag.
bool isE4d(const std::vector<LineShape>& lines) {
  const auto isElectrode = [&](std::size_t i) {
    return lines[i].isAll(5, 5) && lines[i].numbers[0] == static_cast<double>(i) &&
           (lines[i].numbers[4] == 0 || lines[i].numbers[4] == 1);
  };
  return lines[0].isCount() && isElectrode(1) && isElectrode(2);
}

/// RES2DINV's indexed rows, with the current and voltage after a semicolon, below settings that start with //.
bool isGeotom(std::string_view head, const std::vector<LineShape>& lines) {
  return trimmed(head).starts_with("//") && std::ranges::any_of(lines, &LineShape::isCount) &&
         std::ranges::any_of(lines, [](const LineShape& line) {
           const std::size_t mark = line.text.find(';');
           return mark != std::string_view::npos && line.numbers.size() >= 5 &&
                  splitWords(line.text.substr(0, mark), " \t").size() >= 3;
         });
}

}  // namespace

void refuseOtherFormats(const FileStart& start) {
  const std::string_view head = start.head;
  const std::vector<LineShape>& lines = start.lines;
  struct Signature {
    std::array<std::string_view, 2> keywords;
    std::string_view name;
    std::string_view remedy = kConvert;
  };
  constexpr std::string_view kGiveData = "give the file of readings instead";
  static constexpr std::array<Signature, 9> kSignatures{
      {{{"rows header/data/topography"}, "an ABEM SAS .amp file", "convert it to RES2DINV with ABEM's utilities"},
       {{"* electrode [", "* num"}, "a Lippmann .tx0 file"},
       {{"* data file", "* measuring device"}, "a Lippmann .tx0 file"},
       {{"electrode distance:", "c1[el]"}, "a GF ARES .2dm file"},
       {{"device: ares", "electrode distance:"}, "a GF ARES .2dm file"},
       {{"#elec_start"}, "an MPT DAS-1 (ERTLab) .Data file"},
       {{":geometry", ":measurements"}, "an AGI .urf file"},
       {{":geometry", ":commands"}, "a SuperSting command file", kGiveData},
       {{"/name of survey line", "/number of blocks"}, "a model written by RES2DINV", kGiveData}}};
  for (const Signature& signature : kSignatures) {
    if (std::ranges::all_of(signature.keywords,
                            [&](std::string_view word) { return head.find(word) != std::string_view::npos; }))
      refuse(signature.name, signature.remedy);
  }
  if (isE4d(lines)) refuse("an E4D survey file");
  if (isGeotom(head, lines)) refuse("a Geotom file");
}

}  // namespace geoelectric
