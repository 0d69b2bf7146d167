#include "ui/parameter_form.h"

#include <QFormLayout>
#include <QLabel>

#include <qgsapplication.h>
#include <qgsgui.h>
#include <qgsprocessingguiregistry.h>
#include <qgsprocessingregistry.h>
#include <qgsprocessingwidgetwrapper.h>
#include <qgsproject.h>

#include "ui/gui_compat.h"

namespace geoelectric {

ParameterForm::ParameterForm(const QString& algorithmId, const QStringList& leftOut)
    : algorithm_(QgsApplication::processingRegistry()->createAlgorithmById(algorithmId)) {
  context_.setProject(QgsProject::instance());
  QgsProcessingParameterWidgetContext surroundings;
  surroundings.setProject(QgsProject::instance());
  auto* page = new QWidget;
  auto* form = new QFormLayout(page);
  form->setRowWrapPolicy(QFormLayout::WrapLongRows);
  for (const QgsProcessingParameterDefinition* parameter :
       algorithm_ ? algorithm_->parameterDefinitions() : QgsProcessingParameterDefinitions()) {
    // A field's widget needs to be told of its layer by Processing's dialog.
    if (leftOut.contains(parameter->name()) || !parameter->dependsOnOtherParameters().isEmpty()) continue;
    QgsAbstractProcessingParameterWidgetWrapper* wrapper =
        QgsGui::processingGuiRegistry()->createParameterWidgetWrapper(parameter, compat::kStandardDialog);
    if (!wrapper) continue;
    wrappers_.emplace_back(wrapper);
    wrapper->setWidgetContext(surroundings);
    QWidget* control = wrapper->createWrappedWidget(context_);
    control->setObjectName(parameter->name());
    QLabel* label = wrapper->createWrappedLabel();
    label ? form->addRow(label, control) : form->addRow(control);
    initial_[parameter->name()] = wrapper->parameterValue();
  }
  setWidget(page);
  setWidgetResizable(true);
  setMinimumHeight(260);
}

ParameterForm::~ParameterForm() {
  // The widgets refer to the wrappers, and those to the algorithm.
  delete takeWidget();
}

QVariantMap ParameterForm::values() const {
  QVariantMap changed;
  for (const auto& wrapper : wrappers_) {
    const QString name = wrapper->parameterDefinition()->name();
    if (const QVariant value = wrapper->parameterValue(); value.isValid() && value != initial_[name])
      changed[name] = value;
  }
  return changed;
}

}  // namespace geoelectric
