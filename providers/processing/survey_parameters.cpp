#include "providers/processing/survey_parameters.h"

#include <utility>

#include <qgslayertree.h>
#include <qgsproject.h>
#include <qgsvectorlayer.h>

#include "providers/layers/companions.h"

namespace geoelectric {

void defineElevations(Parameters& parameters, const QString& layer) {
  parameters.dem();
  parameters.field("ELEVATION_FIELD", QObject::tr("Elevation field"), {}, layer)
      .optional()
      .advanced()
      .help(QObject::tr("Used where there is no DEM and the points have no Z."));
  parameters.verticalUnit("Z_UNIT", QObject::tr("Unit of Z and the elevation field"));
}

Placing placingOf(const Inputs& inputs) {
  Placing placing{inputs.transforms(), inputs.dem(), inputs.textIfDefined("ELEVATION_FIELD")};
  if (inputs.defines("KEEP_ELEVATIONS")) placing.keepsElevations = inputs.flag("KEEP_ELEVATIONS");
  if (inputs.defines("Z_UNIT")) placing.zUnit = verticalUnitOption(inputs.choice("Z_UNIT"));
  return placing;
}

void defineSurvey(Parameters& parameters) {
  parameters.layer("INPUT", QObject::tr("Readings"), compat::kAnyTable)
      .help(QObject::tr("Electrode numbers in the fields a, b, m and n, and values in resistance or rhoa."));
  parameters.layer("ELECTRODES", QObject::tr("Electrodes (empty takes the readings' own)"), compat::kPoints)
      .optional()
      .help(QObject::tr("Points numbered in the field electrode. Left empty, those that came with the readings."));
}

void defineTerrainTolerance(Parameters& parameters) {
  parameters.number("TERRAIN_TOLERANCE", QObject::tr("Terrain tolerance (m; 0 chooses)"), 0, 0)
      .advanced()
      .help(QObject::tr("How far the simplified ground may lie from the DEM between electrodes. 0 takes 0.5 % of the "
                        "electrode spacing."));
}

SurveyLayers surveyOf(Run& run, SurveyOptions options) {
  const Inputs& inputs = run.inputs();
  if (!inputs.has("ELECTRODES"))
    throw InputError(
        msg::tr("the electrodes of these readings are not known, or several layers could be theirs; choose them in "
                "ELECTRODES"));
  if (inputs.has("TERRAIN_TOLERANCE")) options.terrainTolerance = inputs.number("TERRAIN_TOLERANCE");
  return readSurvey(inputs.layer("INPUT", msg::tr("readings")), inputs.layer("ELECTRODES", msg::tr("electrodes")),
                    placingOf(inputs), options, run.notes());
}

void findCompanions(Inputs& inputs, Presentation& results, Notes& notes) {
  const auto given = [&](const char* name) {
    const QgsProcessingParameterDefinition* parameter = inputs.algorithm().parameterDefinition(name);
    return parameter && inputs.has(name)
               ? qobject_cast<QgsVectorLayer*>(layersOf(*parameter, inputs.values(), inputs.context()).value(0))
               : nullptr;
  };
  const QgsVectorLayer* input = given("INPUT");
  if (!input) return;
  const auto take = [&](const char* name, const QgsVectorLayer* found) {
    if (found) inputs.supply(name, found->id());
    return found;
  };
  if (inputs.defines("READINGS") && !inputs.has("READINGS")) take("READINGS", findReadings(*input, inputs.context()));
  if (inputs.defines("ELECTRODES") && !inputs.has("ELECTRODES")) {
    const QgsVectorLayer* readings = given("READINGS");
    if (const QgsVectorLayer* found =
            take("ELECTRODES", findElectrodes(readings ? *readings : *input, inputs.context())))
      notes.inform(
          msg::tr("the electrodes are those of the layer \"%1\"", found->name()).as(InputIssue::ElectrodesFound));
  }
  if (const QgsVectorLayer* electrodes = given("ELECTRODES")) results.links[kElectrodesLink] = referenceTo(*electrodes);
  if (const QString role = roleOfFields(input->fields()); role == kReadingsLink || holdsSection(input->fields()))
    results.links[role] = referenceTo(*input);
  // Results join their input, once that is in a group of the toolbox's making.
  QgsLayerTreeLayer* node = input->project() ? input->project()->layerTreeRoot()->findLayer(input->id()) : nullptr;
  if (node && node->parent()->parent() && !originOf(*input).algorithm.isEmpty())
    results.group->name = node->parent()->name();
}

void defineStations(Parameters& parameters, bool withValues) {
  parameters.layer("INPUT", QObject::tr("Stations"), compat::kPoints);
  if (!withValues) return;
  parameters.field("FIELD", QObject::tr("Value field"))
      .optional()
      .help(QObject::tr("Left empty, the latest result (reduced, corrected or anomaly), or else the field value."));
}

void defineStationLines(Parameters& parameters) {
  parameters.field("LINE_FIELD", QObject::tr("Line field"))
      .optional()
      .help(QObject::tr("Tells the lines of a layer apart. Left empty, a field called line is used if there is one."));
  parameters.field("ORDER_FIELD", QObject::tr("Order field"))
      .optional()
      .advanced()
      .help(QObject::tr("Rises along each line, and sets its direction. Left empty, a field called distance is used, "
                        "or else lines run east (or north)."));
}

Stations stationsOf(Run& run) {
  const Inputs& inputs = run.inputs();
  InputLayer input = inputs.layer("INPUT", msg::tr("stations"));
  QString field = inputs.textIfDefined("FIELD");
  if (field.isEmpty() && inputs.defines("FIELD")) {
    // Each step appends its field, so the last of these is the latest result.
    field = "value";
    for (const QString& name : input.fields().names())
      if (name == "reduced" || name == "anomaly" || name == "corrected") field = name;
    run.notes().inform(msg::tr("the values are read from the field \"%1\"", field).as(InputIssue::ValueFieldChosen));
  }
  return readStations(std::move(input),
                      {field, inputs.textIfDefined("LINE_FIELD"), inputs.textIfDefined("ORDER_FIELD")},
                      placingOf(inputs), run.notes());
}

void defineLine(Parameters& parameters) {
  parameters.text("LINE", QObject::tr("Line to draw (empty takes the first)"));
}

std::vector<Borehole> boreholesOf(Run& run, const QString& name, const Message& role, const MetricFrame& frame) {
  const InputLayer logs = run.inputs().layer(name, role);
  return readBoreholes(logs, frame, run.notes(), run.inputs().fileOf(name));
}

}  // namespace geoelectric
