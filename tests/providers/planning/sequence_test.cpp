// Sequence files, parsed here as their instruments' descriptions say, with none of the writers' code.
#include <QDomDocument>
#include <algorithm>
#include <cmath>
#include <set>

#include "tests/support/processing_test.h"

namespace geoelectric::testing {
namespace {

using Numbers = std::array<int, 4>;

struct ParsedSequence {
  std::map<int, double> positions;
  std::vector<std::vector<Numbers>> injections;
};

ParsedSequence parseSyscal(const QString& text) {
  ParsedSequence parsed;
  bool inReadings = false;
  for (const QString& line : text.split("\r\n", Qt::SkipEmptyParts)) {
    const QStringList cells = line.split('\t');
    inReadings = inReadings || cells == QStringList{"#", "A", "B", "M", "N"};
    if (cells[0] == "#") continue;
    if (!inReadings) {
      parsed.positions[cells[0].toInt()] = cells[1].toDouble();
      continue;
    }
    const Numbers own{cells[1].toInt(), cells[2].toInt(), cells[3].toInt(), cells[4].toInt()};
    const Numbers last = parsed.injections.empty() ? Numbers{} : parsed.injections.back().back();
    if (last[0] != own[0] || last[1] != own[1] || last[3] != own[2] || parsed.injections.back().size() == 10)
      parsed.injections.emplace_back();
    parsed.injections.back().push_back(own);
  }
  return parsed;
}

ParsedSequence parseTerrameter(const QString& text, const std::function<QByteArray(const QString&)>& open) {
  ParsedSequence parsed;
  QDomDocument protocol;
  QDomDocument spread;
  EXPECT_TRUE(protocol.setContent(text));
  EXPECT_TRUE(spread.setContent(open(protocol.documentElement().firstChildElement("SpreadFile").text())));
  const QDomNodeList electrodes = spread.elementsByTagName("Electrode");
  for (int i = 0; i < electrodes.size(); ++i) {
    const int id = electrodes.at(i).firstChildElement("Id").text().toInt();
    EXPECT_GT(id, 0);
    if (electrodes.at(i).firstChildElement("SwitchId").text() != "0")
      parsed.positions[id] = 2.5 * electrodes.at(i).firstChildElement("X").text().toDouble();
  }
  const QDomNodeList measures = protocol.elementsByTagName("Measure");
  for (int i = 0; i < measures.size(); ++i) {
    const QStringList tx = measures.at(i).firstChildElement("Tx").text().split(' ');
    std::vector<Numbers>& injection = parsed.injections.emplace_back();
    for (QDomElement rx = measures.at(i).firstChildElement("Rx"); !rx.isNull(); rx = rx.nextSiblingElement("Rx"))
      injection.push_back(
          {tx[0].toInt(), tx[1].toInt(), rx.text().split(' ')[0].toInt(), rx.text().split(' ')[1].toInt()});
  }
  return parsed;
}

ParsedSequence parseSuperSting(const QString& text) {
  ParsedSequence parsed;
  QString section;
  for (const QString& line : text.split("\r\n", Qt::SkipEmptyParts)) {
    if (line.startsWith(':')) section = line;
    if (!line.front().isDigit()) continue;
    const QStringList cells = line.split(',');
    if (section == ":geometry") parsed.positions[cells[0].toInt()] = 2.5 * cells[1].toDouble();
    if (section != ":commands") continue;
    EXPECT_EQ(cells.size(), 12);
    std::vector<Numbers>& injection = parsed.injections.emplace_back();
    for (const QChar digit : cells.back())
      injection.push_back({cells[0].toInt(), cells[1].toInt(), cells[1 + digit.digitValue()].toInt(),
                           cells[2 + digit.digitValue()].toInt()});
  }
  return parsed;
}

ParsedSequence parseOhmPi(const QString& text) {
  ParsedSequence parsed;
  for (const QString& line : text.split('\n', Qt::SkipEmptyParts)) {
    const QStringList cells = line.split(' ');
    parsed.injections.push_back({{cells[0].toInt(), cells[1].toInt(), cells[2].toInt(), cells[3].toInt()}});
  }
  return parsed;
}

class SequenceFiles : public ProcessingTest {
 protected:
  QVariantMap plan(int array) {
    const QVariantMap planned =
        run("planmultielectrode", {{"ROUTE", shapes("EPSG:32633", {"LineString (500000 4100000, 500200 4100000)"})},
                                   {"ARRAY", array},
                                   {"SPACING", 2.5},
                                   {"COUNT", 32}});
    return {{"INPUT", planned["OUTPUT"]}, {"ELECTRODES", planned["OUTPUT_ELECTRODES"]}, {"OUTPUT", path("plan.txt")}};
  }

  ParsedSequence exported(QVariantMap parameters, int format) {
    parameters["FORMAT"] = format;
    results = run("exportsequence", parameters);
    const QString text = QString::fromUtf8(readFile(path("plan.txt")));
    return format == 0   ? parseSyscal(text)
           : format == 1 ? parseTerrameter(text, [&](const QString& name) { return readFile(path(name)); })
           : format == 2 ? parseSuperSting(text)
                         : parseOhmPi(text);
  }

  QVariantMap results;
};

TEST_F(SequenceFiles, HoldThePlannedReadingsInARestfulOrder) {
  for (int array = 0; array < 6; ++array) {
    const QVariantMap parameters = plan(array);
    const InputLayer planned = read(parameters["INPUT"]);
    const std::array columns{planned.numbers("a"), planned.numbers("b"), planned.numbers("m"), planned.numbers("n")};
    for (int format = 0; format < 4; ++format) {
      SCOPED_TRACE(concat("array ", array, ", format ", format));
      std::multiset<Numbers> wanted;
      for (std::size_t row = 0; row < planned.size(); ++row) {
        Numbers own{};
        for (std::size_t role = 0; role < 4; ++role)
          own[role] = columns[role][row] > 32 && format != 3 ? 0 : static_cast<int>(columns[role][row]);
        wanted.insert(own);
      }
      const ParsedSequence parsed = exported(parameters, format);
      std::multiset<Numbers> written;
      std::map<int, std::size_t> lastUse;
      std::size_t leastRest = 10;
      for (std::size_t i = 0; i < parsed.injections.size(); ++i) {
        EXPECT_LE(parsed.injections[i].size(), (std::array{10U, 12U, 8U, 1U}[format]));
        for (const Numbers& own : parsed.injections[i]) {
          written.insert(own);
          for (const int number : {own[2], own[3]}) {
            if (number != 0 && lastUse.contains(number)) leastRest = std::min(leastRest, i - lastUse[number] - 1);
          }
        }
        lastUse[parsed.injections[i][0][0]] = lastUse[parsed.injections[i][0][1]] = i;
      }
      EXPECT_EQ(written, wanted);
      EXPECT_GE(leastRest, 1U);
      EXPECT_EQ(leastRest, results["LEAST_REST"].toUInt());
      for (const auto& [number, x] : parsed.positions) EXPECT_NEAR(x, 2.5 * (number - 1), 1e-9);
      EXPECT_EQ(parsed.positions.size(), format == 3 ? 0U : 32U);
    }
  }
}

TEST_F(SequenceFiles, TheSuperStingsDoubleEndingIsNoPartOfTheName) {
  QVariantMap parameters = plan(0);
  parameters["FORMAT"] = 2;
  parameters["OUTPUT"] = path("WENNER.cmd.txt");
  run("exportsequence", parameters);
  EXPECT_THAT(readFile(path("WENNER.cmd.txt")).toStdString(), HasSubstr("progID=WENNER\r\n"));
  EXPECT_THAT(log.warnings, ::testing::Not(HasSubstr("8 characters")));
}

TEST_F(SequenceFiles, DipolesFillTheChannels) {
  QVariantMap parameters = plan(2);
  const std::size_t readings = read(parameters["INPUT"]).size();
  for (const int format : {0, 1, 2}) EXPECT_LT(2 * exported(parameters, format).injections.size(), readings);
  parameters["CHANNELS"] = 4;
  EXPECT_EQ(std::ranges::max(exported(parameters, 1).injections, {}, &std::vector<Numbers>::size).size(), 4U);
}

}  // namespace
}  // namespace geoelectric::testing
