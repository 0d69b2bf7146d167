#include "providers/formats/readers/other_formats.h"

#include <algorithm>
#include <array>

#include "algorithms/core/error.h"
#include "providers/formats/text/read_issue.h"

namespace geoelectric {

void refuseOtherFormats(const FileStart& start) {
  const std::string_view head = start.head;
  struct Signature {
    std::array<std::string_view, 2> keywords;
    Message name;
    Message remedy;
  };
  const Message giveData = msg::tr("give the file of readings instead");
  const std::array<Signature, 4> signatures{
      {{{"rows header/data/topography"},
        msg::tr("an ABEM SAS .amp file"),
        msg::tr("convert it to RES2DINV with ABEM's utilities")},
       {{"array:", " n=1"},
        msg::tr("a Geosoft IPRED file of plotting points"),
        msg::tr("export the survey as IPDATA, with the positions of its electrodes")},
       {{":geometry", ":commands"}, msg::tr("a SuperSting command file"), giveData},
       {{"/name of survey line", "/number of blocks"}, msg::tr("a model written by RES2DINV"), giveData}}};
  for (const Signature& signature : signatures) {
    if (std::ranges::all_of(signature.keywords,
                            [&](std::string_view word) { return head.find(word) != std::string_view::npos; }))
      throw InputError(msg::tr("this is %1, which is not supported; %2", signature.name, signature.remedy)
                           .as(ReadIssue::UnsupportedFormat));
  }
}

}  // namespace geoelectric
