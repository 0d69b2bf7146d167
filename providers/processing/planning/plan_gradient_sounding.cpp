#include "providers/processing/planning/plan_gradient_sounding.h"

#include "algorithms/planning/gradient_sounding.h"
#include "providers/processing/planning/line_planning.h"

namespace geoelectric {

Description PlanGradientSoundingAlgorithm::describe() const {
  return {.id = "plangradientsounding",
          .title = QObject::tr("Plan gradient sounding"),
          .group = Group::Planning,
          .tags = QObject::tr("VES,IP sounding,pole-dipole,mid-gradient,layout,sequence,GPX"),
          .summary = QObject::tr(
              "Lays out deep resistivity or IP soundings along a line, with few moves of the current electrodes."),
          .help = QObject::tr("Use it for targets from tens to hundreds of metres deep. The current electrodes stay "
                              "put while a string of neighbouring dipoles is read; then they move outwards, in steps "
                              "that grow by whole multiples of the spacing.\n\n"
                              "The route is the span of the sounding points: the current electrodes run on beyond it, "
                              "and the DEM must cover them. The offset is AO for three electrodes and AB/2 for four; "
                              "the depth reached is about 0.4 of it. All lengths are in metres.\n\n"
                              "You get labelled electrodes, the readings in field order, a CSV sequence, GPX waypoints "
                              "and a printable report. Depths and voltages are those of uniform flat ground. "
                              "The layers go straight into simulation, pseudosection and inversion.")};
}

void PlanGradientSoundingAlgorithm::define(Parameters& parameters) const {
  const GradientPlanOptions standard;
  defineRoute(parameters);
  parameters.choice("LAYOUT", QObject::tr("Layout"), soundingLayoutNames());
  parameters.number("SPACING", QObject::tr("Spacing of the sounding points (m)"), standard.spacing, 0);
  parameters.number("MAX_OFFSET", QObject::tr("Longest offset (m)"), standard.maxOffset, 0);
  parameters.integer("CHANNELS", QObject::tr("Receiver channels"), standard.channels, 0, 10000);
  parameters.text("MN", QObject::tr("MN (m; several widen it; empty is one spacing)"))
      .help(QObject::tr("Such as 40, 120."));
  parameters.text("MN_OFFSETS", QObject::tr("Last offset of each MN but the widest (m)"))
      .advanced()
      .help(QObject::tr("Empty widens MN after 15 times its width."));
  parameters.number("MIN_OFFSET", QObject::tr("Shortest offset (m)"), 0, 0).advanced();
  parameters.number("GROWTH", QObject::tr("Largest step, as a share of the offset"), standard.growth, 0, 2).advanced();
  parameters.text("OFFSETS", QObject::tr("List of offsets (m), in place of the thinning"))
      .advanced()
      .help(QObject::tr("AB/2 for four electrodes. For MN-B they count from the first sounding point, and for A-MN and "
                        "dipoles from the last."));
  parameters.text("MID_GRADIENT_OFFSETS", QObject::tr("List of AB/2 for the mid-gradient part of a mixture (m)"))
      .advanced();
  parameters
      .choice("WIRING", QObject::tr("Wiring"),
              {QObject::tr("Neighbouring dipoles share take-outs"), QObject::tr("Dipoles share no electrode"),
               QObject::tr("One receiver for each dipole")})
      .advanced();
  parameters
      .choice("ORDER", QObject::tr("Field order"),
              {QObject::tr("String by string"), QObject::tr("Each current position once, moving the strings")})
      .advanced();
  defineLinePlanning(parameters, 2);
  parameters.outputNumber("CONVENTIONAL_MOVES", QObject::tr("Moves in conventional soundings of the same points"));
}

void PlanGradientSoundingAlgorithm::compute(Run& run) const {
  const Inputs& inputs = run.inputs();
  const GradientPlanOptions options{.layout = inputs.choice<SoundingLayout>("LAYOUT"),
                                    .spacing = inputs.number("SPACING"),
                                    .minOffset = inputs.number("MIN_OFFSET"),
                                    .maxOffset = inputs.number("MAX_OFFSET"),
                                    .channels = inputs.integer("CHANNELS"),
                                    .wiring = inputs.choice<Wiring>("WIRING"),
                                    .growth = inputs.number("GROWTH"),
                                    .offsets = inputs.numbers("OFFSETS"),
                                    .midGradientOffsets = inputs.numbers("MID_GRADIENT_OFFSETS"),
                                    .widths = inputs.numbers("MN"),
                                    .widenAfter = inputs.numbers("MN_OFFSETS"),
                                    .currentFirst = inputs.choice("ORDER") == 1};
  planLines(run, [&](double length) { return planGradientSounding(length, options); });
}

QStringList soundingLayoutNames() {
  return {"A-MN",
          "MN-B",
          QObject::tr("Both ways (A-MN and MN-B)"),
          QObject::tr("Symmetric"),
          QObject::tr("Near-symmetric"),
          QObject::tr("Asymmetric"),
          QObject::tr("Mid-gradient"),
          QObject::tr("Dipole"),
          QObject::tr("Symmetric plus mid-gradient")};
}

}  // namespace geoelectric
