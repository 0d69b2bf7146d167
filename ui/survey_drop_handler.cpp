#include "ui/survey_drop_handler.h"

#include <QMimeData>
#include <QTimer>
#include <QUrl>

#include "providers/processing/workflows/field_files.h"

namespace geoelectric {

bool SurveyDropHandler::handleMimeDataV2(const QMimeData* data) {
  QStringList paths;
  bool hasSurvey = false;
  for (const QUrl& url : data->urls()) {
    paths << url.toLocalFile();
    const FileKind kind = kindOfFile(paths.back());
    if (kind == FileKind::Other) return false;
    hasSurvey = hasSurvey || kind == FileKind::Survey;
  }
  // Later, so that the drop ends before the dialog opens.
  if (hasSurvey) QTimer::singleShot(0, this, [this, paths] { onFiles(paths); });
  return hasSurvey;
}

bool SurveyDropHandler::handleFileDrop(const QString& file) {
  const FileKind kind = kindOfFile(file);
  if (kind != FileKind::Survey && kind != FileKind::Stations) return false;
  onFiles({file});
  return true;
}

}  // namespace geoelectric
