#include "providers/processing/framework/provider.h"

#include "providers/figures/icons.h"
#include "providers/processing/import/check_readings.h"
#include "providers/processing/import/export_grid.h"
#include "providers/processing/import/export_survey.h"
#include "providers/processing/import/import_stations.h"
#include "providers/processing/import/import_survey.h"
#include "providers/processing/import/import_surveys.h"
#include "providers/processing/import/merge_surveys.h"
#include "providers/processing/planning/export_sequence.h"
#include "providers/processing/planning/plan_gradient_sounding.h"
#include "providers/processing/planning/plan_multi_electrode.h"
#include "providers/processing/planning/plan_stations.h"
#include "providers/processing/potential/invert_sources.h"
#include "providers/processing/potential/nfg_section.h"
#include "providers/processing/potential/nfg_slices.h"
#include "providers/processing/potential/pure_anomaly.h"
#include "providers/processing/potential/reduce_sp.h"
#include "providers/processing/potential/simulate_stations.h"
#include "providers/processing/potential/sp_terrain_correction.h"
#include "providers/processing/potential/sp_thin_sheet.h"
#include "providers/processing/resistivity/invert.h"
#include "providers/processing/resistivity/invert_soundings.h"
#include "providers/processing/resistivity/invert_time_lapse.h"
#include "providers/processing/resistivity/invert_volume.h"
#include "providers/processing/resistivity/simulate_readings.h"
#include "providers/processing/resistivity/terrain_correction.h"
#include "providers/processing/sections/depth_slices.h"
#include "providers/processing/sections/pseudosection.h"
#include "providers/processing/sections/section_figure.h"
#include "providers/processing/sections/section_raster.h"
#include "providers/processing/sections/volume_section.h"
#include "providers/processing/workflows/process_stations.h"
#include "providers/processing/workflows/process_survey.h"

namespace geoelectric {

QIcon Provider::icon() const {
  return toolboxIcon("toolbox");
}

void Provider::loadAlgorithms() {
  // Planning
  addAlgorithm(new PlanMultiElectrodeAlgorithm);
  addAlgorithm(new PlanGradientSoundingAlgorithm);
  addAlgorithm(new PlanStationsAlgorithm);
  addAlgorithm(new ExportSequenceAlgorithm);

  // Import, check and export
  addAlgorithm(new ImportSurveyAlgorithm);
  addAlgorithm(new ImportSurveysAlgorithm);
  addAlgorithm(new MergeSurveysAlgorithm);
  addAlgorithm(new ImportStationsAlgorithm);
  addAlgorithm(new CheckReadingsAlgorithm);
  addAlgorithm(new ExportSurveyAlgorithm);

  // Resistivity and IP
  addAlgorithm(new ProcessSurveyAlgorithm);
  addAlgorithm(new TerrainCorrectionAlgorithm);
  addAlgorithm(new InvertAlgorithm);
  addAlgorithm(new InvertVolumeAlgorithm);
  addAlgorithm(new InvertSoundingsAlgorithm);
  addAlgorithm(new InvertTimeLapseAlgorithm);
  addAlgorithm(new SimulateReadingsAlgorithm);

  // Self-potential and mise-à-la-masse
  addAlgorithm(new ProcessStationsAlgorithm);
  addAlgorithm(new ReduceSpAlgorithm);
  addAlgorithm(new SpTerrainCorrectionAlgorithm);
  addAlgorithm(new PureAnomalyAlgorithm);
  addAlgorithm(new NfgSectionAlgorithm);
  addAlgorithm(new NfgSlicesAlgorithm);
  addAlgorithm(new SpThinSheetAlgorithm);
  addAlgorithm(new InvertSourcesAlgorithm);
  addAlgorithm(new SimulateStationsAlgorithm);

  // Sections and slices
  addAlgorithm(new PseudosectionAlgorithm);
  addAlgorithm(new SectionRasterAlgorithm);
  addAlgorithm(new SectionFigureAlgorithm);
  addAlgorithm(new DepthSlicesAlgorithm);
  addAlgorithm(new VolumeSectionAlgorithm);
  addAlgorithm(new ExportGridAlgorithm);
}

}  // namespace geoelectric
