#include "ui/survey_drop_handler.h"

#include <QFile>
#include <QFileInfo>

#include "providers/formats/readers/readers.h"
#include "providers/formats/text/text_file.h"
#include "ui/processing_dialogs.h"

namespace geoelectric {
namespace {

bool isSurveyFile(const QString& path) {
  constexpr qint64 kLargestParsed = 4 << 20;
  const QString suffix = QFileInfo(path).suffix().toLower();
  if (QStringList{"ohm", "shm", "stg"}.contains(suffix)) return true;
  QFile file(path);
  if (!QStringList{"dat", "obs", "txt", "csv", "tsv", "xlsx"}.contains(suffix) || !file.open(QIODevice::ReadOnly))
    return false;
  try {
    const bool isSmall = file.size() <= kLargestParsed;
    const std::string text = isSmall ? readTextFile(path.toStdString()) : decodeText(file.read(1 << 16).toStdString());
    const SurveyFormat format = detectFormat(text);
    if (format == SurveyFormat::Syscal || format == SurveyFormat::Terrameter || format == SurveyFormat::Table)
      return true;
    // The formats without headings are only columns of numbers, as a point cloud is: they must read whole.
    return isSmall && !readSurveyText(text, format, {}).readings.empty();
  } catch (const std::exception&) {
    return false;
  }
}

}  // namespace

bool SurveyDropHandler::handleFileDrop(const QString& file) {
  if (!isSurveyFile(file)) return false;
  openAlgorithmDialog("geoelectric:importsurvey", file);
  return true;
}

}  // namespace geoelectric
