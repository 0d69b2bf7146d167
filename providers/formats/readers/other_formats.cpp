#include "providers/formats/readers/other_formats.h"

#include <algorithm>
#include <array>

#include "algorithms/core/error.h"

namespace geoelectric {
namespace {

[[noreturn]] void refuse(std::string_view name, std::string_view remedy) {
  throw InputError("this is ", name, ", which is not supported; ", remedy);
}

}  // namespace

void refuseOtherFormats(const FileStart& start) {
  const std::string_view head = start.head;
  struct Signature {
    std::array<std::string_view, 2> keywords;
    std::string_view name;
    std::string_view remedy;
  };
  constexpr std::string_view kGiveData = "give the file of readings instead";
  static constexpr std::array<Signature, 4> kSignatures{
      {{{"rows header/data/topography"}, "an ABEM SAS .amp file", "convert it to RES2DINV with ABEM's utilities"},
       {{"array:", " n=1"},
        "a Geosoft IPRED file of plotting points",
        "export the survey as IPDATA, with the positions of its electrodes"},
       {{":geometry", ":commands"}, "a SuperSting command file", kGiveData},
       {{"/name of survey line", "/number of blocks"}, "a model written by RES2DINV", kGiveData}}};
  for (const Signature& signature : kSignatures) {
    if (std::ranges::all_of(signature.keywords,
                            [&](std::string_view word) { return head.find(word) != std::string_view::npos; }))
      refuse(signature.name, signature.remedy);
  }
}

}  // namespace geoelectric
