#include "providers/formats/writers/sequence_writers.h"

#include <algorithm>
#include <cmath>
#include <memory>

#include <cpl_string.h>

#include "algorithms/core/error.h"
#include "providers/formats/text/words.h"

namespace geoelectric {
namespace {

std::string takeOutNumber(const InstrumentSequence& sequence, int index) {
  return std::to_string(index == kAtInfinity ? 0 : sequence.electrodes[index].number);
}

std::string quadrupoleText(const InstrumentSequence& sequence, const Quadrupole& reading, char separator) {
  return takeOutNumber(sequence, reading.a) + separator + takeOutNumber(sequence, reading.b) + separator +
         takeOutNumber(sequence, reading.m) + separator + takeOutNumber(sequence, reading.n);
}

std::vector<InstrumentSequence::TakeOut> takeOutsOf(const InstrumentSequence& sequence) {
  std::vector<InstrumentSequence::TakeOut> takeOuts = sequence.electrodes;
  std::erase_if(takeOuts, [](const InstrumentSequence::TakeOut& own) { return own.number == 0; });
  std::ranges::sort(takeOuts, {}, &InstrumentSequence::TakeOut::number);
  return takeOuts;
}

std::string thousandths(double value) {
  return numberText(std::round(1000 * value) / 1000);
}

/// The injections in which an electrode of this role is at infinity.
std::ptrdiff_t countPoles(const InstrumentSequence& sequence, int Quadrupole::*role) {
  return std::ranges::count_if(sequence.injections, [&](const std::vector<Quadrupole>& injection) {
    return std::ranges::count(injection, kAtInfinity, role) > 0;
  });
}

std::string xmlElement(const char* name, const std::string& text) {
  const std::unique_ptr<char, decltype(&VSIFree)> escaped(CPLEscapeString(text.c_str(), -1, CPLES_XML), VSIFree);
  return std::string("<") + name + '>' + escaped.get() + "</" + name + '>';
}

constexpr const char* kXmlOpening = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

}  // namespace

std::string writeSyscalSequence(const InstrumentSequence& sequence) {
  std::string text = "#\tX\tY\tZ\r\n";
  for (const auto& [number, place] : takeOutsOf(sequence))
    text += std::to_string(number) + '\t' + thousandths(place.x) + '\t' + thousandths(place.y) + "\t0\r\n";
  text += "#\tA\tB\tM\tN\r\n";
  std::size_t row = 0;
  for (const std::vector<Quadrupole>& injection : sequence.injections) {
    for (const Quadrupole& reading : injection)
      text += std::to_string(++row) + '\t' + quadrupoleText(sequence, reading, '\t') + "\r\n";
  }
  return text;
}

std::string writeTerrameterSpread(const InstrumentSequence& sequence) {
  constexpr int kCableSize = 32;
  std::string text =
      concat(kXmlOpening, "<Spread>\n  ", xmlElement("Name", sequence.name), "\n  ",
             xmlElement("Description", "Set the spacing to " + thousandths(sequence.spacing) + " m"), '\n');
  int cable = 0;
  // A protocol calls a remote electrode 0, but in the spread it needs an id that no other electrode has.
  int remoteIds = 500;
  for (const auto& [number, place] : takeOutsOf(sequence)) {
    while (remoteIds < number) remoteIds += 500;
    const int relaySwitch = (number - 1) / kTerrameterSwitchSize + 1;
    if (const int own = (number - 1) / kCableSize + 1; own != cable) {
      text += concat(cable > 0 ? "  </Cable>\n" : "", "  <Cable>\n    <Name>", own, "</Name>\n");
      cable = own;
    }
    text += concat("    <Electrode><Id>", number, "</Id>", xmlElement("X", thousandths(place.x / sequence.spacing)),
                   place.y == 0 ? "" : xmlElement("Y", thousandths(place.y / sequence.spacing)), "<Name>", cable, '-',
                   (number - 1) % kCableSize + 1, "</Name>",
                   relaySwitch == 1 ? "" : xmlElement("SwitchId", std::to_string(relaySwitch)), "<SwitchAddress>",
                   (number - 1) % kTerrameterSwitchSize + 1, "</SwitchAddress></Electrode>\n");
  }
  text += "  </Cable>\n";
  std::string remotes;
  for (const auto& [role, name, address] : {std::tuple(&Quadrupole::b, "C2", 2), {&Quadrupole::n, "P2", 4}}) {
    if (countPoles(sequence, role) > 0)
      remotes += concat("    <Electrode><Id>", remoteIds + address, "</Id><Name>", name,
                        "</Name><SwitchId>0</SwitchId><SwitchAddress>", address, "</SwitchAddress></Electrode>\n");
  }
  if (!remotes.empty()) text += "  <Cable>\n    <Name>Remote</Name>\n" + remotes + "  </Cable>\n";
  return text + "</Spread>\n";
}

std::string writeTerrameterProtocol(const InstrumentSequence& sequence, const std::string& spreadFile) {
  std::string text = concat(kXmlOpening, "<Protocol>\n  ", xmlElement("Name", sequence.name),
                            "\n  <Description>Written by the Geoelectric Toolbox</Description>\n"
                            "  <Arraycode>11</Arraycode>\n  ",
                            xmlElement("SpreadFile", spreadFile), "\n  <Sequence>\n");
  const auto pair = [&](int first, int second) {
    return takeOutNumber(sequence, first) + ' ' + takeOutNumber(sequence, second);
  };
  for (const std::vector<Quadrupole>& injection : sequence.injections) {
    text += "    <Measure><Tx>" + pair(injection.front().a, injection.front().b) + "</Tx>";
    for (const Quadrupole& reading : injection) text += "<Rx>" + pair(reading.m, reading.n) + "</Rx>";
    text += "</Measure>\n";
  }
  return text + "  </Sequence>\n</Protocol>\n";
}

std::string writeSuperStingCommands(const InstrumentSequence& sequence) {
  constexpr std::size_t kPlaces = 9;
  const std::array poles{countPoles(sequence, &Quadrupole::b), countPoles(sequence, &Quadrupole::n)};
  for (const std::ptrdiff_t count : poles) {
    if (count > 0 && count < std::ssize(sequence.injections))
      throw InputError(
          msg::tr("a SuperSting file has a remote electrode in all of its readings or in none, but this plan has both "
                  "kinds; select one kind at a time"));
  }
  std::string name = sequence.name;
  std::erase_if(name, [](char letter) { return letter <= ' ' || letter > '~' || letter == ';' || letter == '='; });
  std::string text = concat(";Set the scaling factor to ", thousandths(sequence.spacing),
                            " m\r\n:header\r\nprogID=", name.empty() ? "PLAN" : name.substr(0, 8),
                            "\r\ntype=R\r\narraytype=0\r\nBinf=", poles[0] > 0 ? 1 : 0,
                            "\r\nNinf=", poles[1] > 0 ? 1 : 0, "\r\nMUX=1\r\n\r\n:geometry\r\n");
  for (const auto& [number, place] : takeOutsOf(sequence))
    text += std::to_string(number) + ',' + thousandths(place.x / sequence.spacing) + ',' +
            thousandths(place.y / sequence.spacing) + ",0\r\n";
  text += "\r\n:commands\r\n;A,B,P1,P2,P3,P4,P5,P6,P7,P8,P9,channels\r\n";
  for (const std::vector<Quadrupole>& injection : sequence.injections) {
    std::vector<int> places;
    std::string channels;
    for (const Quadrupole& reading : injection) {
      if (places.empty() || places.back() != reading.m) places.push_back(reading.m);
      channels += std::to_string(places.size());
      places.push_back(reading.n);
    }
    if (places.size() > kPlaces) throw std::logic_error("an injection has too many potential electrodes");
    places.resize(kPlaces, kAtInfinity);
    text += takeOutNumber(sequence, injection.front().a) + ',' + takeOutNumber(sequence, injection.front().b);
    for (const int index : places) text += ',' + takeOutNumber(sequence, index);
    text += ',' + channels + "\r\n";
  }
  return text;
}

std::string writeOhmPiSequence(const InstrumentSequence& sequence) {
  std::string text;
  for (const std::vector<Quadrupole>& injection : sequence.injections) {
    for (const Quadrupole& reading : injection) text += quadrupoleText(sequence, reading, ' ') + '\n';
  }
  return text;
}

}  // namespace geoelectric
