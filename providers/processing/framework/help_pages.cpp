#include "providers/processing/framework/help_pages.h"

#include <QFileInfo>
#include <QHash>

#include <qgsapplication.h>

namespace geoelectric {
namespace {

QString& helpFolder() {
  static QString folder;
  return folder;
}

}  // namespace

void useHelpFolder(const QString& folder) {
  helpFolder() = folder;
}

QUrl helpPage(const QString& name) {
  const QString stem = helpFolder() + "/" + name;
  const QString chinese = stem + ".zh_CN.html";
  const bool isChinese = QgsApplication::locale().startsWith("zh") && QFileInfo::exists(chinese);
  return QUrl::fromLocalFile(isChinese ? chinese : stem + ".html");
}

QUrl helpPageOfAlgorithm(const QString& id) {
  // Whole pages only: Windows drops the fragment of a file's URL.
  static const QHash<QString, QString> kPages{{"checkreadings", "methods/quality"},
                                              {"depthslices", "methods/volume"},
                                              {"exportgrid", "formats"},
                                              {"exportsequence", "methods/planning"},
                                              {"exportsurvey", "formats"},
                                              {"importstations", "tables"},
                                              {"importsurvey", "formats"},
                                              {"importsurveys", "formats"},
                                              {"invert", "methods/inversion"},
                                              {"invertsoundings", "methods/soundings"},
                                              {"invertsources", "methods/currents"},
                                              {"inverttimelapse", "methods/time-lapse"},
                                              {"invertvolume", "methods/volume"},
                                              {"mergesurveys", "layers"},
                                              {"nfgsection", "methods/nfg"},
                                              {"nfgslices", "methods/nfg"},
                                              {"plangradientsounding", "methods/planning"},
                                              {"planmultielectrode", "methods/planning"},
                                              {"planstations", "methods/planning"},
                                              {"processstations", "viewer"},
                                              {"processsurvey", "viewer"},
                                              {"pseudosection", "methods/pseudosection"},
                                              {"pureanomaly", "methods/sources"},
                                              {"reducesp", "methods/reduction"},
                                              {"sectionfigure", "viewer"},
                                              {"sectionraster", "layers"},
                                              {"simulatereadings", "methods/inversion"},
                                              {"simulatestations", "methods/sources"},
                                              {"spterraincorrection", "methods/sp-terrain"},
                                              {"spthinsheet", "methods/thin-sheet"},
                                              {"terraincorrection", "methods/terrain-correction"},
                                              {"volumesection", "methods/volume"}};
  return helpPage(kPages.value(id, "algorithms"));
}

}  // namespace geoelectric
