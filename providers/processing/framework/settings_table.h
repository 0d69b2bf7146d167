#pragma once

#include <vector>

#include <qgsprocessingalgorithm.h>

namespace geoelectric {

/// Whether a parameter's value says anything: not NULL, empty text, an empty list or an invalid CRS.
bool isGiven(const QVariant& value);

/// The label and the value in words of each input that is set, for a report.
std::vector<QStringList> settingsTable(const QgsProcessingAlgorithm& algorithm, const QVariantMap& values,
                                       QgsProcessingContext& context);

}  // namespace geoelectric
