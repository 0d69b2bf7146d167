#pragma once

#include <span>
#include <vector>

#include "algorithms/core/grid.h"
#include "algorithms/section/cell.h"
#include "algorithms/survey/line_survey.h"
#include "providers/figures/plot.h"

namespace geoelectric {

// The plots that several reports and the viewer share. Change the result's title, scale or series as needed.

/// A section by distance and elevation, under its top surface. `field` picks the colours and the caption.
/// `confidence`, from 0 to 1 for each cell, fades what is not resolved.
Plot sectionPlot(std::span<const Cell> cells, const std::vector<double>& values, const QString& field,
                 std::span<const double> confidence = {});

/// The cells of a pseudosection, by distance and `ordinate`: they have no true elevation.
Plot levelSectionPlot(std::vector<Cell> cells, const std::vector<double>& values, const QString& field,
                      const QString& ordinate);

/// Readings at their plotting distance and median depth, under a level top. `values` has one for each reading.
Plot pseudosectionPlot(const LineSurvey& survey, const std::vector<double>& values, const QString& field);

/// The ground under a line, with its electrodes.
Plot terrainPlot(const LineSurvey& survey);

/// Triangles for the electrodes that are not remote.
Series electrodeMarks(std::span<const Electrode> electrodes);

/// Empty axes of metres east and north, at true proportions.
Plot planPlot(const QString& title);

/// Values on a grid, in plan.
Plot mapPlot(const Grid& grid, std::vector<double> values, const QString& field);

/// Empty axes for curves along a line.
Plot profilePlot(const QString& title, const QString& valueLabel);

}  // namespace geoelectric
