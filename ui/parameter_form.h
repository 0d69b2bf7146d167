#pragma once

#include <QScrollArea>
#include <memory>
#include <vector>

#include <qgsprocessingalgorithm.h>
#include <qgsprocessingcontext.h>

class QgsAbstractProcessingParameterWidgetWrapper;

namespace geoelectric {

/// Processing's own widgets for the parameters of an algorithm, but for those that a dialog asks for itself.
class ParameterForm : public QScrollArea {
 public:
  ParameterForm(const QString& algorithmId, const QStringList& leftOut);
  ~ParameterForm() override;

  /// Those that the user has changed.
  QVariantMap values() const;

 private:
  std::unique_ptr<QgsProcessingAlgorithm> algorithm_;
  QgsProcessingContext context_;
  std::vector<std::unique_ptr<QgsAbstractProcessingParameterWidgetWrapper>> wrappers_;
  QVariantMap initial_;
};

}  // namespace geoelectric
