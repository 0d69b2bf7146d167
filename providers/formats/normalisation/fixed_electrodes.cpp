#include "providers/formats/normalisation/fixed_electrodes.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <set>
#include <utility>

#include "providers/formats/normalisation/file_issue.h"
#include "providers/formats/redundancy.h"

namespace geoelectric {
namespace {

struct FixedRole {
  const char* name;
  int Quadrupole::*member;
  int Quadrupole::*partner;
  int index = kAtInfinity;

  bool leads() const { return member == &Quadrupole::a || member == &Quadrupole::m; }
};

/// The electrode that has a role in all readings, or in many that no moving array explains, as its partner moves.
std::optional<FixedRole> findFixed(const FileSurvey& survey, FixedRole role) {
  std::vector<std::size_t> uses(survey.electrodes.size());
  for (const Quadrupole& reading : survey.readings) {
    if (reading.*role.member != kAtInfinity) ++uses[reading.*role.member];
  }
  const auto most = std::ranges::max_element(uses);
  if (most == uses.end() || 4 * *most < survey.readings.size()) return std::nullopt;
  role.index = static_cast<int>(most - uses.begin());
  std::set<int> partners;
  std::vector<bool> chosen;
  std::vector<std::array<double, 4>> places;
  for (const Quadrupole& reading : survey.readings) {
    chosen.push_back(reading.*role.member == role.index);
    if (chosen.back()) partners.insert(reading.*role.partner);
    std::ranges::transform(reading.electrodes(), places.emplace_back().begin(),
                           [&](int index) { return index == kAtInfinity ? kNoValue : survey.electrodes[index].x; });
  }
  // Any short line may start all its readings at one A.
  if (role.leads() && partners.size() < 3) return std::nullopt;
  const bool isFixed =
      *most == survey.readings.size() ? partners.size() >= 2 : partners.size() >= 3 && !shapesRecur(places, chosen);
  return isFixed && !survey.electrodes[role.index].remote ? std::optional(role) : std::nullopt;
}

/// What people and programs write where there is no position.
bool isStandIn(const Electrode& electrode) {
  constexpr std::array kStandIns{0.0, -1.0, -9.0, -99.0, 999.0, -999.0, 9999.0, -9999.0};
  return std::ranges::count(kStandIns, electrode.x) > 0 && (electrode.y == 0 || electrode.y == electrode.x);
}

/// 0 is also where a line starts, and many sequences keep A or M there for a while.
bool standsInFor(const FileSurvey& survey, const FixedRole& role) {
  const Electrode& electrode = survey.electrodes[role.index];
  return isStandIn(electrode) &&
         (!role.leads() || electrode.x != 0 || survey.namesPoleArray ||
          std::ranges::count(survey.readings, role.index, role.member) == std::ssize(survey.readings));
}

/// At most one electrode of each pair, which may serve in both of its roles. A stand-in goes first, and then B and N.
std::vector<FixedRole> findFixedRoles(const FileSurvey& survey) {
  std::vector<FixedRole> roles;
  for (const std::array<FixedRole, 2>& pair :
       {std::array<FixedRole, 2>{{{"B", &Quadrupole::b, &Quadrupole::a}, {"A", &Quadrupole::a, &Quadrupole::b}}},
        std::array<FixedRole, 2>{{{"N", &Quadrupole::n, &Quadrupole::m}, {"M", &Quadrupole::m, &Quadrupole::n}}}}) {
    std::optional<FixedRole> usual = findFixed(survey, pair[0]);
    std::optional<FixedRole> other = findFixed(survey, pair[1]);
    if (usual && other && usual->index != other->index)
      (standsInFor(survey, *other) && !standsInFor(survey, *usual) ? usual : other).reset();
    if (usual) roles.push_back(*usual);
    if (other) roles.push_back(*other);
  }
  return roles;
}

FileSurvey withPoles(FileSurvey survey, const std::vector<FixedRole>& roles) {
  for (Quadrupole& reading : survey.readings) {
    for (const FixedRole& role : roles) {
      const Electrode& electrode = survey.electrodes[role.index];
      if (reading.*role.member == role.index) {
        reading.*role.member = kAtInfinity;
      } else if (reading.*role.partner == role.index && reading.*role.member != kAtInfinity && isStandIn(electrode) &&
                 electrode.x != 0) {
        // A few reversed readings have it in the other role.
        reading.*role.partner = kAtInfinity;
      }
    }
  }
  // A list of electrodes keeps its numbers. One that was gathered from positions loses those that were none.
  for (int index = static_cast<int>(survey.electrodes.size()) - 1; index >= 0 && !survey.listsElectrodes; --index) {
    const auto uses = [index](const Quadrupole& reading) {
      return std::ranges::count(reading.electrodes(), index) > 0;
    };
    if (std::ranges::count(roles, index, &FixedRole::index) == 0 || std::ranges::any_of(survey.readings, uses))
      continue;
    std::vector<int> indices(survey.electrodes.size());
    std::iota(indices.begin(), indices.begin() + index, 0);
    std::iota(indices.begin() + index + 1, indices.end(), index);
    survey.renumber(indices);
    survey.electrodes.erase(survey.electrodes.begin() + index);
  }
  return survey;
}

/// Without factors in the file. The wrong layout adds to the scatter of rhoa, or uses one electrode twice.
bool polesAreLikelier(const FileSurvey& real, const FileSurvey& poles, bool isUncertain) {
  const auto defects = [](const FileSurvey& survey) {
    return std::ranges::count_if(survey.readings,
                                 [](const Quadrupole& reading) { return defectOf(reading) != Reason::None; });
  };
  if (defects(poles) < defects(real)) return true;
  const Rounded resistance =
      real.find(Column::Resistance) ? roundedColumn(real, Column::Resistance) : signalRatios(real);
  const auto scatter = [&](const FileSurvey& survey) {
    return logSpread((resistance * Rounded::exact(factorsAt(survey, filePlaces(survey)))).values);
  };
  return isUncertain ? !(scatter(real) < 0.5 * scatter(poles)) : scatter(poles) < 0.5 * scatter(real);
}

/// The factors with remote electrodes, over those with their stand-ins taken for places.
std::vector<double> poleRatios(const FileSurvey& real, const FileSurvey& poles) {
  std::vector<double> ratios = factorsAt(poles, filePlaces(poles));
  std::ranges::transform(ratios, factorsAt(real, filePlaces(real)), ratios.begin(), std::divides());
  return ratios;
}

Message describeFixed(const FileSurvey& survey, const std::vector<FixedRole>& roles) {
  Message text;
  for (const FixedRole& role : roles) {
    const Message own = msg::tr("%1 stays at x = %2 m", role.name, survey.electrodes[role.index].x);
    text = text.empty() ? own : msg::tr("%1 and %2", text, own);
  }
  return text;
}

}  // namespace

std::vector<double> interpretFixedElectrodes(FileSurvey& survey, FixedElectrode chosen) {
  std::vector<double> ratios;
  if (chosen == FixedElectrode::Real) return ratios;
  std::vector<FixedRole> roles = findFixedRoles(survey);
  if (chosen == FixedElectrode::AtInfinity) {
    if (roles.empty()) {
      survey.warn(msg::tr("no electrode stays at one place, so FIXED_ELECTRODE is not used"));
      return ratios;
    }
    survey.remark(msg::tr("%1, which is read as remote", describeFixed(survey, roles)));
    FileSurvey poles = withPoles(survey, roles);
    if (agreementWithPlaces(survey).agreeing > agreementWithPlaces(poles).agreeing) ratios = poleRatios(survey, poles);
    survey = std::move(poles);
    return ratios;
  }
  // One beside the line has been surveyed.
  const auto standsIn = [&](const FixedRole& role) { return standsInFor(survey, role); };
  const bool hasStandIn = std::ranges::any_of(roles, standsIn);
  std::erase_if(roles, [&](const FixedRole& role) {
    return hasStandIn ? !standsIn(role) : survey.electrodes[role.index].y != 0;
  });
  if (roles.empty() || survey.numbersOnly) return ratios;

  FileSurvey poles = withPoles(survey, roles);
  const Agreement asReal = agreementWithPlaces(survey);
  const Agreement asPoles = agreementWithPlaces(poles);
  const bool isShown = asReal.agreeing != asPoles.agreeing && (asReal.holdsForMost() || asPoles.holdsForMost());
  // An instrument computes its rhoa from whatever was typed for the remote electrode, so that proves no real one.
  const bool mayBeTyped =
      hasStandIn && !survey.hasPoleNotation && std::ranges::all_of(roles, [&](const FixedRole& role) {
        const double x = survey.electrodes[role.index].x;
        return x == -1 || (x == 0 && survey.namesPoleArray);
      });
  if (isShown && asReal.agreeing > asPoles.agreeing && mayBeTyped && polesAreLikelier(survey, poles, true)) {
    const Message fixed = describeFixed(survey, roles);
    ratios = poleRatios(survey, poles);
    survey = std::move(poles);
    survey.warn(
        msg::tr("%1, which is taken to stand for a remote electrode. The file's own apparent resistivities take it for "
                "a place, and are kept as rhoa_file; FIXED_ELECTRODE settles this",
                fixed)
            .as(FileIssue::StandInForRemote));
    return ratios;
  }
  const bool looksRemote = isShown ? asPoles.agreeing > asReal.agreeing
                                   : polesAreLikelier(survey, poles, hasStandIn && !survey.hasPoleNotation);
  if (!looksRemote && (isShown || !hasStandIn)) return ratios;
  const bool isRemote = looksRemote && (isShown || hasStandIn);
  const Message fixed = describeFixed(survey, roles);
  if (isRemote) survey = std::move(poles);
  survey.warn(isShown ? msg::tr("%1, and the file's own values show that this stands for a remote electrode; "
                                "FIXED_ELECTRODE settles this",
                                fixed)
                            .as(FileIssue::StandInForRemote)
              : isRemote ? msg::tr("%1, which is taken to stand for a remote electrode, though a real one could be "
                                   "there; FIXED_ELECTRODE settles this",
                                   fixed)
                               .as(FileIssue::StandInForRemote)
                         : msg::tr("%1, which is taken as a real electrode, though it could stand for a remote one; "
                                   "FIXED_ELECTRODE settles this",
                                   fixed)
                               .as(FileIssue::FixedTakenAsReal));
  return ratios;
}

}  // namespace geoelectric
