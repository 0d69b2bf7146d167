#pragma once

#include <functional>

#include <qgsprocessingoutputs.h>
#include <qgsprocessingparameters.h>

#include "algorithms/core/numbers.h"
#include "providers/layers/compat.h"

namespace geoelectric {

/// Declares an algorithm's parameters and outputs, in the order of its dialog.
class Parameters {
 public:
  /// A parameter just declared, to be refined.
  class Entry {
   public:
    explicit Entry(QgsProcessingParameterDefinition* definition) : definition_(definition) {}
    Entry& advanced();
    Entry& optional();
    Entry& help(const QString& text);
    /// For an output that the dialog leaves unticked.
    Entry& skippedByDefault();

   private:
    QgsProcessingParameterDefinition* definition_;
  };

  Parameters(std::function<void(QgsProcessingParameterDefinition*)> addParameter,
             std::function<void(QgsProcessingOutputDefinition*)> addOutput);

  Entry add(QgsProcessingParameterDefinition* definition);
  Entry layer(const QString& name, const QString& label, compat::SourceType type);
  Entry field(const QString& name, const QString& label, const QString& standard = {}, const QString& layer = "INPUT");
  Entry file(const QString& name, const QString& label, const QString& filter = {});
  /// With kNoValue for `standard`, it may be left empty.
  Entry number(const QString& name, const QString& label, double standard, double least = -kInfinity,
               double most = kInfinity);
  Entry integer(const QString& name, const QString& label, int standard, int least, int most);
  /// `standard` is the index of the default option.
  Entry choice(const QString& name, const QString& label, const QStringList& options, int standard = 0);
  Entry flag(const QString& name, const QString& label, bool standard);
  /// May be left empty.
  Entry text(const QString& name, const QString& label, const QString& standard = {});

  /// Advanced; verticalUnitOption() reads it.
  void verticalUnit(const QString& name, const QString& label);
  /// DEM, and DEM_UNIT (advanced).
  void dem();
  /// TARGET_CRS (advanced).
  void targetCrs();

  // Outputs. Any may be left out of a run.
  Entry outputLayer(const QString& name, const QString& label, compat::SourceType type = compat::kPoints);
  Entry outputRaster(const QString& name, const QString& label);
  Entry outputFile(const QString& name, const QString& label, const QString& filter);
  /// REPORT.
  Entry outputReport();
  void outputNumber(const QString& name, const QString& label);
  void outputText(const QString& name, const QString& label);
  void output(QgsProcessingOutputDefinition* definition) { addOutput_(definition); }

 private:
  std::function<void(QgsProcessingParameterDefinition*)> addParameter_;
  std::function<void(QgsProcessingOutputDefinition*)> addOutput_;
};

/// Metres per unit, for the options of DEM_UNIT and Z_UNIT; kNoValue for the first, which reads it from the data.
double verticalUnitOption(int option);

}  // namespace geoelectric
