#include "providers/processing/workflows/field_files.h"

#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>
#include <algorithm>

#include "algorithms/core/error.h"
#include "providers/formats/line_list.h"
#include "providers/formats/readers/readers.h"
#include "providers/formats/station_table.h"
#include "providers/formats/text/text_file.h"

namespace geoelectric {
namespace {

template <typename Read>
bool readsWhole(const Read& read) {
  try {
    return read();
  } catch (const std::exception&) {
    return false;
  }
}

bool isSurveyText(const std::string& text, bool isWhole) {
  const SurveyFormat format = detectFormat(text);
  // The formats without headings are only columns of numbers, as a point cloud is: they must read whole.
  const bool isBare = format == SurveyFormat::Unified || format == SurveyFormat::Res2dinv ||
                      format == SurveyFormat::R2 || format == SurveyFormat::Ubc;
  return !isBare || (isWhole && !readSurveyText(text, format, {}).readings.empty());
}

bool namesPotentials(const std::string& text) {
  static const QRegularExpression kWords(R"((?<![a-z])(sp|mv|malm|potential|voltage)(?![a-z])|电位|电压)",
                                         QRegularExpression::CaseInsensitiveOption);
  return QString::fromStdString(text.substr(0, 2000)).section('\n', 0, 5).contains(kWords);
}

}  // namespace

FileKind kindOfFile(const QString& path) {
  constexpr qint64 kLargestParsed = 4 << 20;
  const QString suffix = QFileInfo(path).suffix().toLower();
  if (QStringList{"ohm", "shm", "stg"}.contains(suffix)) return FileKind::Survey;
  if (suffix == "trn" || suffix == "gps" || suffix == "gpx") return FileKind::Table;
  const bool isTable = QStringList{"dat", "txt", "csv", "tsv", "xlsx", "xls", "ods", "xyz"}.contains(suffix);
  QFile file(path);
  if (!(isTable ||
        QStringList{"obs", "data", "pro", "bin", "tx0", "2dm", "wen", "amp", "flw", "slm", "dd", "urf", "srv"}.contains(
            suffix)) ||
      !file.open(QIODevice::ReadOnly))
    return FileKind::Other;
  const bool isSmall = file.size() <= kLargestParsed;
  std::string text;
  if (!readsWhole([&] {
        return !(text = isSmall ? surveyContent(readFileBytes(path.toStdString()))
                                : surveyContent(file.read(1 << 16).toStdString()))
                    .empty();
      }))
    return FileKind::Other;
  if (readsWhole([&] { return suffix == "pro" ? !readLineList(text, {}).empty() : isSurveyText(text, isSmall); }))
    return FileKind::Survey;
  if (!isTable || !isSmall || !readsWhole([&] { return readStationTable(text, {}, {}).values.size() >= 5; }))
    return isTable && isSmall ? FileKind::Table : FileKind::Other;
  // QGIS cannot open a .dat or .txt file of bare numbers, so those are taken for stations too.
  const bool isNamedSo = namesPotentials(text) || namesPotentials(QFileInfo(path).fileName().toStdString()) ||
                         QFileInfo(path).fileName().contains("station", Qt::CaseInsensitive);
  const bool hasValueHeading =
      QString::fromStdString(text.substr(0, text.find('\n')))
          .contains(QRegularExpression("\\bvalue\\b", QRegularExpression::CaseInsensitiveOption));
  return isNamedSo || hasValueHeading || suffix == "dat" || suffix == "txt" ? FileKind::Stations : FileKind::Table;
}

}  // namespace geoelectric
