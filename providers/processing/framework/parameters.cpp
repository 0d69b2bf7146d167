#include "providers/processing/framework/parameters.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <utility>

namespace geoelectric {
namespace {

QStringList verticalUnitNames() {
  return {QObject::tr("As the data state, else metres"), QObject::tr("Metres"), QObject::tr("Feet"),
          QObject::tr("US survey feet")};
}

QVariant textOrNothing(const QString& text) {
  return text.isEmpty() ? QVariant() : QVariant(text);
}

}  // namespace

double verticalUnitOption(int option) {
  return std::array{kNoValue, 1.0, 0.3048, 1200.0 / 3937}.at(option);
}

Parameters::Entry& Parameters::Entry::advanced() {
  definition_->setFlags(definition_->flags() | compat::kAdvanced);
  return *this;
}

Parameters::Entry& Parameters::Entry::optional() {
  definition_->setFlags(definition_->flags() | compat::kOptional);
  return *this;
}

Parameters::Entry& Parameters::Entry::help(const QString& text) {
  definition_->setHelp(text);
  return *this;
}

Parameters::Entry& Parameters::Entry::skippedByDefault() {
  if (auto* destination = dynamic_cast<QgsProcessingDestinationParameter*>(definition_))
    destination->setCreateByDefault(false);
  return *this;
}

Parameters::Parameters(std::function<void(QgsProcessingParameterDefinition*)> addParameter,
                       std::function<void(QgsProcessingOutputDefinition*)> addOutput)
    : addParameter_(std::move(addParameter)), addOutput_(std::move(addOutput)) {}

Parameters::Entry Parameters::add(QgsProcessingParameterDefinition* definition) {
  addParameter_(definition);
  return Entry(definition);
}

Parameters::Entry Parameters::layer(const QString& name, const QString& label, compat::SourceType type) {
  return add(new QgsProcessingParameterFeatureSource(name, label, {static_cast<int>(type)}));
}

Parameters::Entry Parameters::field(const QString& name, const QString& label, const QString& standard,
                                    const QString& layer) {
  // Older QGIS demands a value for a field that is not optional, even if it has a default.
  return add(new QgsProcessingParameterField(name, label, textOrNothing(standard), layer, compat::kAnyField, false,
                                             !standard.isEmpty()));
}

Parameters::Entry Parameters::file(const QString& name, const QString& label, const QString& filter) {
  return add(new QgsProcessingParameterFile(name, label, compat::kFile, {}, {}, false, filter));
}

Parameters::Entry Parameters::number(const QString& name, const QString& label, double standard, double least,
                                     double most) {
  constexpr double kLargest = std::numeric_limits<double>::max();
  return add(new QgsProcessingParameterNumber(
      name, label, compat::kDouble, std::isnan(standard) ? QVariant() : QVariant(standard), std::isnan(standard),
      std::max(least, -kLargest), std::min(most, kLargest)));
}

Parameters::Entry Parameters::integer(const QString& name, const QString& label, int standard, int least, int most) {
  return add(new QgsProcessingParameterNumber(name, label, compat::kInteger, standard, false, least, most));
}

Parameters::Entry Parameters::choice(const QString& name, const QString& label, const QStringList& options,
                                     int standard) {
  return add(new QgsProcessingParameterEnum(name, label, options, false, standard));
}

Parameters::Entry Parameters::flag(const QString& name, const QString& label, bool standard) {
  return add(new QgsProcessingParameterBoolean(name, label, standard));
}

Parameters::Entry Parameters::text(const QString& name, const QString& label, const QString& standard) {
  return add(new QgsProcessingParameterString(name, label, textOrNothing(standard), false, true));
}

void Parameters::verticalUnit(const QString& name, const QString& label) {
  choice(name, label, verticalUnitNames()).advanced();
}

void Parameters::dem() {
  add(new QgsProcessingParameterRasterLayer("DEM", QObject::tr("DEM"), {}, true))
      .help(QObject::tr("Ground elevations, in any CRS. They take the place of Z values."));
  verticalUnit("DEM_UNIT", QObject::tr("Unit of the DEM's values"));
}

void Parameters::targetCrs() {
  add(new QgsProcessingParameterCrs("TARGET_CRS", QObject::tr("CRS of the results"), {}, true))
      .advanced()
      .help(QObject::tr("Left empty, the project's CRS, or the input's where there is no project."));
}

Parameters::Entry Parameters::outputLayer(const QString& name, const QString& label, compat::SourceType type) {
  return add(new QgsProcessingParameterFeatureSink(name, label, type, {}, true, true));
}

Parameters::Entry Parameters::outputRaster(const QString& name, const QString& label) {
  return add(new QgsProcessingParameterRasterDestination(name, label, {}, true, true));
}

Parameters::Entry Parameters::outputFile(const QString& name, const QString& label, const QString& filter) {
  return add(new QgsProcessingParameterFileDestination(name, label, filter, {}, true, true));
}

Parameters::Entry Parameters::outputReport() {
  return outputFile("REPORT", QObject::tr("Report"), QObject::tr("HTML files") + " (*.html)");
}

void Parameters::outputNumber(const QString& name, const QString& label) {
  addOutput_(new QgsProcessingOutputNumber(name, label));
}

void Parameters::outputText(const QString& name, const QString& label) {
  addOutput_(new QgsProcessingOutputString(name, label));
}

}  // namespace geoelectric
