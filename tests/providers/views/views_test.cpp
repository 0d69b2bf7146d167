#include <QDir>
#include <QImage>
#include <algorithm>
#include <cmath>

#include <qgscolorrampshader.h>
#include <qgsgraduatedsymbolrenderer.h>
#include <qgslayertree.h>
#include <qgsproject.h>
#include <qgsrasterlayer.h>
#include <qgsrastershader.h>
#include <qgssinglebandpseudocolorrenderer.h>

#include "providers/figures/figure_file.h"
#include "providers/figures/standard_plots.h"
#include "providers/layers/raster_style.h"
#include "providers/processing/framework/presentation.h"
#include "providers/processing/workflows/field_files.h"
#include "providers/processing/workflows/invert_again.h"
#include "providers/views/edits.h"
#include "providers/views/layer_view.h"
#include "tests/support/processing_test.h"

namespace geoelectric::testing {
namespace {

using ::testing::_;
using ::testing::Not;

/// A project with a Wenner line of 16 electrodes 2 m apart, which runs north-east over a chargeable conductor.
class ResultsInProject : public ProcessingTest {
 protected:
  void SetUp() override {
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:32633"));
    project.setFileName(path("site.qgs"));
    context.setProject(&project);
  }
  void TearDown() override { context.setProject(nullptr); }

  QString surveyFile() {
    const QVariantMap plan = run("planmultielectrode", {{"ROUTE", route()}, {"SPACING", 2}, {"COUNT", 16}});
    const QVariantMap simulated = run("simulatereadings", {{"INPUT", plan["OUTPUT"]},
                                                           {"ELECTRODES", plan["OUTPUT_ELECTRODES"]},
                                                           {"NOISE", 0.01},
                                                           {"BODIES", QVariantList{12, 18, 1, 4, 20, 80}}});
    QByteArray table = "A (m),B (m),M (m),N (m),R (Ohm),IP (mV/V)\n";
    const InputLayer readings = read(simulated["OUTPUT"]);
    for (std::size_t row = 0; row < readings.size(); ++row) {
      for (const char* field : {"a", "b", "m", "n"})
        table += QByteArray::number(2 * (readings.numbers(field)[row] - 1)) + ',';
      table += QByteArray::number(readings.numbers("resistance")[row]) + ',' +
               QByteArray::number(readings.numbers("ip")[row]) + '\n';
    }
    return writeFile("L7.csv", table);
  }
  QString route() { return shapes("EPSG:32633", {"LineString (500000 6000000, 500024 6000032)"}); }
  QVariantMap process() {
    QVariantMap results = run("processsurvey", {{"FILES", QStringList(surveyFile())}, {"ROUTE", route()}});
    load();
    return results;
  }
  void load() {
    loadResults(context);
    context.setLayersToLoadOnCompletion({});
  }
  QVariant loaded() {
    return QVariant::fromValue(QgsProcessingOutputLayerDefinition(QgsProcessing::TEMPORARY_OUTPUT, &project));
  }
  template <typename Layer = QgsVectorLayer>
  Layer& named(const QString& name) {
    auto* layer = qobject_cast<Layer*>(project.mapLayersByName(name).value(0));
    if (!layer) throw std::runtime_error(concat("no layer ", name));
    return *layer;
  }
  bool isTicked(const QString& name) {
    return project.layerTreeRoot()->findLayer(&named<QgsMapLayer>(name))->isVisible();
  }
  std::string svg(QVariantMap parameters) {
    parameters["OUTPUT"] = path("figure.svg");
    run("sectionfigure", parameters);
    return readFile(path("figure.svg")).toStdString();
  }

  QgsProject project;
  Notes notes;
};

std::ptrdiff_t flaggedIn(const QgsVectorLayer& readings) {
  return std::ranges::count(InputLayer(readings, verbatim("readings")).flagsIfPresent("valid", true), false);
}

TEST_F(ResultsInProject, OneStepSavesANamedGroupBesideTheProject) {
  const QVariantMap results = process();
  EXPECT_EQ(results["RESULTS"], path("site results/L7"));
  EXPECT_EQ(QDir(path("site results/L7")).entryList({"*.gpkg", "*.tif", "*.qml", "*.html"}).size(), 9);
  EXPECT_THAT(readFile(results["REPORT"].toString()).toStdString(),
              ::testing::AllOf(HasSubstr("<h1>L7 · Check readings"), HasSubstr("<h1>L7 · Invert"),
                               HasSubstr("read 35 readings")));
  EXPECT_LT(results["CHI2"].toDouble(), 1.5);
  ASSERT_TRUE(project.layerTreeRoot()->findGroup("L7"));
  EXPECT_EQ(project.layerTreeRoot()->findGroup("L7")->findLayers().size(), 4);

  // A second run overwrites nothing, and a failed one leaves nothing.
  EXPECT_EQ(process()["RESULTS"], path("site results/L7 (2)"));
  EXPECT_EQ(project.layerTreeRoot()->findGroup("L7 (2)")->findLayers().size(), 4);
  EXPECT_THAT(failure("processsurvey", {{"FILES", QStringList(writeFile("bad.dat", "no survey\n"))}}),
              HasSubstr("bad.dat"));
  EXPECT_EQ(QDir(path("site results")).entryList(QDir::Dirs | QDir::NoDotAndDotDot).size(), 2);

  ASSERT_TRUE(project.write());
  QgsProject reopened;
  ASSERT_TRUE(reopened.read(path("site.qgs")));
  const QgsMapLayer* cells = reopened.mapLayersByName("Inverted cells · L7 (2)").value(0);
  ASSERT_TRUE(cells);
  EXPECT_EQ(linkedLayer(*cells, kElectrodesLink)->name(), "Electrodes · L7 (2)");
  EXPECT_EQ(originOf(*cells).report, path("site results/L7 (2)/L7 report.html"));
}

TEST_F(ResultsInProject, ReadingsFindTheirOwnElectrodesAndNoOthers) {
  const QString file = surveyFile();
  context.setProject(nullptr);
  for (const int scale : {1, 2})
    run("importsurvey", {{"INPUT", file},
                         {"SCALE", scale},
                         {"OUTPUT", path(QString("r%1.gpkg").arg(scale))},
                         {"OUTPUT_ELECTRODES", path(QString("e%1.gpkg").arg(scale))}});
  for (const int scale : {1, 2}) {
    run("checkreadings", {{"INPUT", path(QString("r%1.gpkg").arg(scale))}});
    EXPECT_THAT(log.all, HasSubstr(concat("those of the layer \"e", scale)));
  }
  run("importsurvey", {{"INPUT", file}, {"SCALE", 3}, {"OUTPUT", path("r3.gpkg")}, {"OUTPUT_ELECTRODES", QVariant()}});
  EXPECT_THAT(failure("checkreadings", {{"INPUT", path("r3.gpkg")}}), HasSubstr("ELECTRODES is \"Electrodes\""));
}

TEST_F(ResultsInProject, ViewerDrawsOnlyASectionsOwnElectrodes) {
  process();
  run("importsurvey", {{"INPUT", path("L7.csv")},
                       {"ROUTE", route()},
                       {"SCALE", 0.5},
                       {"OUTPUT", loaded()},
                       {"OUTPUT_ELECTRODES", loaded()}});
  load();
  const auto electrodesDrawn = [&] {
    const Figure figure = LayerView(named("Inverted cells · L7"), project).picture({.field = "rho"}, notes).figure;
    const auto marks = std::ranges::find(figure[0].series, Mark::Triangles, &Series::mark);
    return marks == figure[0].series.end() ? 0 : marks->x.back();
  };
  EXPECT_NEAR(electrodesDrawn(), 30, 0.01);
  project.removeMapLayer(&named("Electrodes · L7"));
  EXPECT_THAT(electrodesDrawn(), ::testing::AnyOf(0, ::testing::DoubleNear(30, 0.01)));
}

TEST_F(ResultsInProject, MapAndViewerShareColoursThatSurviveRestyling) {
  process();
  auto& raster = named<QgsRasterLayer>("Inverted section · L7");
  LayerView view(named("Inverted cells · L7"), project);
  const Figure figure = view.picture({.field = "rho"}, notes).figure;
  ASSERT_EQ(figure.size(), 2U);
  EXPECT_EQ(figure[0].scale, bandLooks(raster)[0].scale);
  EXPECT_EQ(figure[1].scale, bandLooks(raster)[1].scale);
  EXPECT_EQ(bandLooks(raster)[1].caption, "IP (mV/V)");

  // As Layer Styling does it.
  const auto renderer = [&] { return dynamic_cast<QgsSingleBandPseudoColorRenderer*>(raster.renderer()); };
  const auto shader = [&] { return dynamic_cast<QgsColorRampShader*>(renderer()->shader()->rasterShaderFunction()); };
  renderer()->setClassificationMin(1);
  renderer()->setClassificationMax(10000);
  shader()->classifyColorRamp(9, 1, {}, raster.dataProvider());
  EXPECT_TRUE(mendRasterStyle(raster));
  EXPECT_NEAR(shader()->colorRampItemList()[4].value, 100, 1e-6);
  EXPECT_GT(shader()->colorRampItemList().front().color.blue(), shader()->colorRampItemList().front().color.red());
  EXPECT_TRUE(view.takeColoursFromMap({.line = "L7", .field = "rho"}));
  EXPECT_EQ(view.picture({.field = "rho"}, notes).figure[0].scale, (ColourScale{Palette::Spectral, true, 1, 10000}));
  compat::setBand(*renderer(), 2);
  mendRasterStyle(raster);
  EXPECT_EQ(renderer()->classificationMax(), bandLooks(raster)[1].scale.high);
}

TEST_F(ResultsInProject, PseudosectionIsNoGeology) {
  process();
  run("pseudosection", {{"INPUT", named("Fitted readings · L7").id()}, {"CELLS", loaded()}, {"SECTION", loaded()}});
  load();
  EXPECT_TRUE(isTicked("Inverted section · L7"));
  EXPECT_FALSE(isTicked("Pseudosection · L7"));
  EXPECT_THAT(svg({{"INPUT", named("Pseudosection cells · L7").id()}}),
              ::testing::AllOf(HasSubstr("Median depth (m)"), HasSubstr("IP (mV/V)"), Not(HasSubstr("Elevation"))));
}

TEST_F(ResultsInProject, GesturesFlagReadingsAndUndo) {
  process();
  QgsVectorLayer& readings = named("Fitted readings · L7");
  LayerView view(named("Inverted cells · L7"), project);
  const auto pick = [&](ViewKind kind, const QPolygonF& places) {
    const Picture picture = view.picture({.kind = kind, .field = "rhoa"}, notes);
    const PlotFrame frame = layOutPlot(picture.figure[0], {0, 0, 1000, 400});
    QPolygonF gesture;
    for (const QPointF& place : places) gesture << frame.toDevice(place.x(), place.y());
    std::vector<QgsFeatureId> ids;
    for (const std::size_t row : pickRows(picture.panels[0], frame, gesture, false))
      ids.push_back(view.readings()->survey().layer.feature(row).id());
    return ids;
  };
  // Wenner's median depth is 0.519 a. The first electrode is A of one reading in each of the five levels.
  EXPECT_EQ(pick(ViewKind::Pseudosection, QPolygonF() << QPointF(3, 1.04)).size(), 1U);
  EXPECT_EQ(pick(ViewKind::Pseudosection, QPolygonF() << QPointF(0, 0)).size(), 5U);
  EXPECT_EQ(pick(ViewKind::Pseudosection, QPolygonF() << QPointF(2, 4)).size(), 0U);
  const std::vector<double> misfits = InputLayer(readings, verbatim("readings")).numbers("misfit");
  EXPECT_EQ(std::ssize(pick(ViewKind::Histogram, QPolygonF() << QPointF(-1, 1))),
            std::ranges::count_if(misfits, [](double misfit) { return std::abs(misfit) > 1; }));
  const std::vector<QgsFeatureId> firstLevel = pick(ViewKind::Pseudosection, QRectF(-0.2, -0.1, 30.4, 1.6));
  ASSERT_EQ(firstLevel.size(), 13U);

  const std::unique_ptr<QUndoCommand> change = flagReadings(readings, firstLevel, true);
  EXPECT_EQ(flaggedIn(QgsVectorLayer(readings.source())), 13);
  const auto leftOut = [&] {
    return std::ranges::count(InputLayer(readings, msg::tr("readings")).textsIfPresent("reason"), "left_out");
  };
  EXPECT_EQ(leftOut(), 13);
  EXPECT_FALSE(flagReadings(readings, firstLevel, true));
  change->undo();
  EXPECT_EQ(leftOut(), 0);
  EXPECT_EQ(flaggedIn(readings), 0);
  change->redo();

  const Job job = invertAgain(readings, view.readings()->survey(), named("Inverted cells · L7"), "L7");
  EXPECT_EQ(job.algorithm, "geoelectric:invert");
  EXPECT_EQ(run("invert", job.parameters)["CELLS"], path("site results/L7/L7 cells (2).gpkg"));
  load();
  EXPECT_EQ(named("Fitted readings (2) · L7").featureCount(), 35);
  EXPECT_EQ(flaggedIn(named("Fitted readings (2) · L7")), 13);
  EXPECT_FALSE(isTicked("Inverted section · L7"));
}

TEST_F(ResultsInProject, DrawingsAreThreeDimensionalAndComeBackOnTheSection) {
  process();
  project.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"));
  LayerView view(named("Inverted cells · L7"), project);
  const QgsGeometry shape =
      liftDrawing(Drawing::Boundary, QPolygonF() << QPointF(5, -1) << QPointF(25, -4),
                  *view.path(ViewKind::Section, "L7"), view.frame(ViewKind::Section).link(project.crs()));
  QgsVectorLayer& layer = drawingLayer(project, Drawing::Boundary, project.crs(), path("drawn"));
  const std::unique_ptr<QUndoCommand> change = addDrawing(layer, shape, "L7");
  const QgsPoint end = InputLayer(QgsVectorLayer(path("drawn/drawn boundaries.gpkg")), verbatim("drawn"))
                           .feature(0)
                           .geometry()
                           .vertexAt(1);
  const PlanPoint place = reproject({end.x(), end.y()}, "EPSG:4326", "EPSG:32633");
  EXPECT_NEAR(place.x, 500015, 0.01);
  EXPECT_NEAR(place.y, 6000020, 0.01);
  EXPECT_EQ(end.z(), -4);
  view.reloadMarks(nullptr, notes);
  const Series drawn = view.picture({.field = "rho"}, notes).figure[0].series.back();
  EXPECT_THAT(drawn.x, ::testing::Pointwise(::testing::DoubleNear(0.01), {5, 25}));
  change->undo();
  EXPECT_EQ(layer.featureCount(), 0);
}

TEST_F(ResultsInProject, FigureStatesWhatAReportNeeds) {
  const QVariantMap results = process();
  // As from qgis_process, with only the files.
  context.setProject(nullptr);
  const QString holes = points("EPSG:32633", "name:string,from:double,to:double,lithology:string",
                               {{{500006 - 2.4, 6000008 + 1.8, kNoValue}, {"BH1", 0, 2, "clay"}},
                                {{500006 - 2.4, 6000008 + 1.8, kNoValue}, {"BH1", 2, 5, "marl"}},
                                {{500100, 6000000, kNoValue}, {"BH2", 0, 5, "sand"}}});
  const std::string figure =
      svg({{"INPUT", results["CELLS"]}, {"PANELS", 1}, {"PRINT_SCALE", 200}, {"BOREHOLES", holes}});
  for (const char* text : {"SW 217°  (500000.0, 6000000.0)", "NE 37°  (500018.0, 6000024.0)", "RMS misfit",
                           "Scale 1:200", "Predicted", "BH1, 3.0 m NW of the line", "marl"})
    EXPECT_THAT(figure, HasSubstr(text));
  EXPECT_THAT(log.warnings, HasSubstr("borehole BH2 lies 8"));
  EXPECT_THAT(figure, Not(HasSubstr(">sand<")));
  EXPECT_THAT(failure("sectionfigure", {{"INPUT", results["CELLS"]}, {"PRINT_SCALE", 1}, {"OUTPUT", path("a.png")}}),
              HasSubstr("choose another scale"));
}

TEST(Figures, StatedScaleIsTrueAndUnresolvedIsNotWhite) {
  std::vector<Cell> cells;
  for (int x = 1; x < 100; x += 2) {
    for (int depth = 1; depth < 30; depth += 2) cells.push_back({1.0 * x, 1.0 * depth, -1.0 * depth, 2, 2});
  }
  const Figure figure =
      atPrintScale({sectionPlot(cells, std::vector(cells.size(), 5.0), "ip", std::vector(cells.size(), 0.0))}, 1000);
  const PlotFrame frame = layOutPlot(figure[0], {0, 0, kFigureWidth, naturalHeight(figure[0], kFigureWidth)});
  // 25.4 m at 1:1000 are an inch.
  EXPECT_NEAR(QLineF(frame.toDevice(0, 0), frame.toDevice(25.4, 0)).length(), 96, 1e-6);
  EXPECT_NEAR(QLineF(frame.toDevice(0, 0), frame.toDevice(0, -25.4)).length(), 96, 1e-6);
  const QColor unresolved = renderFigure(figure, 1).pixelColor(frame.toDevice(50, -15).toPoint());
  EXPECT_EQ(unresolved.saturation(), 0);
  EXPECT_LT(unresolved.value(), 200);
}

TEST_F(ResultsInProject, DatesAreNeverMixed) {
  std::vector<TestPoint> rows;
  for (const int month : {6, 5}) {
    for (int x = 1; x < 40; x += 2) {
      for (int depth = 1; depth < 10; depth += 2)
        rows.push_back({{500000.0 + x, 6e6, -1.0 * depth},
                        {"L1", x, depth, -depth, 2, 2, 100 * month, month / 5.0, QString("2008-0%1-09").arg(month)}});
    }
  }
  const QString cells = points("EPSG:32633",
                               "line:string,distance:double,depth:double,elevation:double,width:double,height:double,"
                               "rho:double,ratio:double,time:string",
                               rows);
  const TestRaster raster(run("sectionraster", {{"INPUT", cells}})["SECTION"].toString());
  EXPECT_EQ(raster.descriptions, (QStringList{"2008-05-09", "2008-06-09"}));
  EXPECT_NEAR(raster.at(1, {500020, 6e6 - 5}), 600, 1e-3);
  EXPECT_THAT(svg({{"INPUT", cells}}), ::testing::AllOf(HasSubstr("L1, 2008-05-09"), HasSubstr("L1, 2008-06-09")));
  EXPECT_THAT(svg({{"INPUT", cells}, {"TIME", "2008-06"}}),
              ::testing::AllOf(Not(HasSubstr("2008-05-09")), HasSubstr("Ratio to the")));
  EXPECT_THAT(refusal("sectionraster", {{"INPUT", cells}, {"TIME", "2009"}}),
              Says(SectionIssue::NoSuchDate, _, "2009", "2008-05-09, 2008-06-09"));
  const ColourScale ratio = ColourScale::forField("ratio", {1, 1.1, 1.2});
  EXPECT_EQ(ratio.palette, Palette::Diverging);
  EXPECT_NEAR(ratio.fractionOf(1), 0.5, 1e-9);
}

TEST_F(ResultsInProject, ASoundingOpensWithItsCurveAndLayers) {
  // 100 Ωm, 10 m thick, over 10 Ωm, from the series of images.
  QByteArray table = "AB/2,MN/2,rhoa\n";
  for (int step = 0; step < 15; ++step) {
    const double spacing = 3 * std::pow(1.35, step);
    double sum = 0;
    for (int n = 1; n < 200; ++n) sum += std::pow(-9.0 / 11, n) * std::pow(spacing / std::hypot(spacing, 20 * n), 3);
    table += QString("%1,0.5,%2\n").arg(spacing).arg(100 * (1 + 2 * sum)).toUtf8();
  }
  run("processsurvey", {{"FILES", QStringList(writeFile("V1.csv", table))}});
  load();
  LayerView view(named("Layers · V1"), project);
  ASSERT_EQ(view.kinds(), std::vector{ViewKind::Sounding});
  const Picture picture = view.picture({.kind = ViewKind::Sounding, .field = "rho"}, notes);
  ASSERT_EQ(picture.figure.size(), 2U);
  EXPECT_EQ(picture.panels[0].targets.size(), 15U);
  const Series& model = *std::ranges::find(picture.figure[1].series, "Model", &Series::name);
  EXPECT_NEAR(model.x[0], 100, 3);
  EXPECT_NEAR(model.y[1], 10, 0.5);
}

TEST_F(ResultsInProject, StationsGoThroughToSlices) {
  QByteArray table = "x,y,SP (V)\n";
  for (int x = -100; x <= 100; x += 10) {
    for (int y = -100; y <= 100; y += 10)
      table += QString("%1,%2,%3\n").arg(500000 + x).arg(6000000 + y).arg(-2000 / std::hypot(x - 10, y, 20)).toUtf8();
  }
  const QString file = writeFile("grid.csv", table);
  EXPECT_EQ(kindOfFile(file), FileKind::Stations);
  EXPECT_NE(kindOfFile(writeFile("towns.csv", "x,y,people\n1,2,3\n2,3,4\n3,4,5\n4,5,6\n5,6,8\n")), FileKind::Stations);
  const QVariantMap results =
      run("processstations", {{"INPUT", file}, {"SOURCE_CRS", "EPSG:32633"}, {"DEPTHS", "5, 22, 60"}});
  EXPECT_NEAR(read(results["POINTS"]).numbers("fitted_depth")[0], 20, 1);
  load();
  EXPECT_EQ(shownBand(named<QgsRasterLayer>("NFG slices · grid")), 2);
  const auto* classes = dynamic_cast<const QgsGraduatedSymbolRenderer*>(named("Stations · grid").renderer());
  ASSERT_TRUE(classes);
  EXPECT_TRUE(classes->ranges().front().label().endsWith(" V"));
}

TEST_F(ResultsInProject, AichigsPseudosectionsHaveNoStripes) {
  SKIP_WITHOUT_SHARED_DATA();
  for (const char* file : {"p1_DipolDipol_SW-NE", "p2_DipolDipol_SSW-NNE", "p3_DipolDipol_S-N"}) {
    const QVariantMap line = run(
        "importsurveys",
        {{"FILES", QStringList(shared(concat("field-data/3d/aichig/", file, ".dat")))}, {"SOURCE_CRS", "EPSG:32632"}});
    const TestRaster raster(
        run("pseudosection", {{"INPUT", line["OUTPUT"]}, {"ELECTRODES", line["OUTPUT_ELECTRODES"]}})["SECTION"]
            .toString());
    for (int row = 0; row < raster.rows; ++row) {
      int starts = 0;
      const double* values = &raster.bands[0][static_cast<std::size_t>(row) * raster.columns];
      for (int column = 0; column < raster.columns; ++column)
        starts += std::isfinite(values[column]) && (column == 0 || std::isnan(values[column - 1])) ? 1 : 0;
      ASSERT_LE(starts, 1) << file << ", row " << row;
    }
  }
}

}  // namespace
}  // namespace geoelectric::testing
