#include "providers/formats/readers/sounding_spreads.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/core/statistics.h"

namespace geoelectric {
namespace {

bool titleMentions(const SpreadColumns& columns, std::initializer_list<std::string_view> words) {
  return std::ranges::any_of(words,
                             [&](std::string_view word) { return columns.title.find(word) != std::string::npos; });
}

/// AB/2 and MN/2 as shares of their columns.
using SpreadShares = std::pair<double, double>;

/// The likeliest first.
std::vector<SpreadShares> possibleShares(const SpreadColumns& columns, SpreadLengths chosen) {
  if (columns.spreadRole == SoundingRole::WennerA) return {{1.5, 0.5}};
  if (chosen != SpreadLengths::Detect)
    return {{chosen == SpreadLengths::Wholes ? 0.5 : 1, chosen == SpreadLengths::Halves ? 1 : 0.5}};
  if (columns.spreadRole != SoundingRole::Ab)
    return columns.dipoleRole == SoundingRole::Mn ? std::vector<SpreadShares>{{1, 0.5}, {1, 1}}
                                                  : std::vector<SpreadShares>{{1, 1}};
  return columns.dipoleRole == SoundingRole::HalfMn ? std::vector<SpreadShares>{{0.5, 1}, {1, 1}}
                                                    : std::vector<SpreadShares>{{1, 1}, {0.5, 0.5}, {1, 0.5}};
}

/// For a table without MN.
void supplyDipoles(const SpreadColumns& columns, bool isWenner, Spreads& spreads, FileSurvey& survey) {
  if (!isWenner && columns.factors.empty() && !columns.givesResistivity)
    throw InputError(
        msg::tr("the table has resistances but neither MN/2 nor K, so they give no resistivity; add a column MN/2"));
  const double least = quantile(spreads.halfAb, 0);
  for (std::size_t row = 0; row < spreads.halfAb.size(); ++row) {
    const double half = spreads.halfAb[row];
    double dipole = isWenner ? half / 3 : least / 10;
    if (!isWenner && !columns.factors.empty() && columns.factors[row] > 0) {
      const double k = columns.factors[row] / (spreads.hasRemote ? 2 : 1);
      dipole = (std::hypot(k, kPi * half) - k) / kPi;
      // The rounding of K must not split one pair of electrodes into many.
      const double unit = std::pow(10, std::floor(std::log10(dipole)) - 2);
      dipole = row > 0 && std::abs(dipole / spreads.halfMn[row - 1] - 1) < 0.01 ? spreads.halfMn[row - 1]
                                                                                : unit * std::round(dipole / unit);
    }
    spreads.halfMn.push_back(dipole);
  }
  if (isWenner) {
    survey.remark(msg::tr("the spreads are read as Wenner's, with MN a third of AB"));
  } else if (!columns.factors.empty()) {
    survey.remark(msg::tr("the table has no MN, which is found from its geometric factors"));
  } else {
    survey.warn(
        msg::tr("the table has no MN, so it is read as Schlumberger's with MN/2 = %1 m throughout; add a column MN/2, "
                "or set SOUNDING_ARRAY to Wenner",
                least / 10));
  }
}

}  // namespace

double Spreads::factor(std::size_t row) const {
  return (hasRemote ? 2 : 1) * kPi * (square(halfAb[row]) - square(halfMn[row])) / (2 * halfMn[row]);
}

Spreads interpretSpreads(const SpreadColumns& columns, const ReadOptions& options, FileSurvey& survey) {
  const bool detects = options.soundingArray == SoundingArray::Detect;
  const bool isTitled = titleMentions(columns, {"three-electrode", "three electrode", "3-electrode", "pole-dipole",
                                                "half-schlumberger", "half schlumberger", "三极"});
  const bool suggestsRemote = detects ? isTitled || columns.spreadRole == SoundingRole::Ao
                                      : options.soundingArray == SoundingArray::ThreeElectrode;
  const auto spreadsOf = [&](SpreadShares shares, bool hasRemote) {
    Spreads spreads{columns.spreads, columns.spreadRole == SoundingRole::WennerA ? columns.spreads : columns.dipoles,
                    hasRemote};
    for (double& length : spreads.halfAb) length *= shares.first;
    for (double& length : spreads.halfMn) length *= shares.second;
    return spreads;
  };
  const std::vector<SpreadShares> possible = possibleShares(columns, options.spreadLengths);
  SpreadShares shares = possible.front();
  Spreads best = spreadsOf(shares, suggestsRemote);
  // Two readings of a table differ by less than 1 % where MN is short, so closeness counts as well as agreement.
  double most = 0;
  for (const bool hasRemote : {suggestsRemote, !suggestsRemote}) {
    for (const SpreadShares& own : possible) {
      if (best.halfMn.empty() || (hasRemote != suggestsRemote && !detects)) continue;
      Spreads spreads = spreadsOf(own, hasRemote);
      double score = 0;
      for (std::size_t row = 0; row < columns.factors.size(); ++row) {
        const double misfit = std::abs(std::abs(columns.factors[row]) / spreads.factor(row) - 1);
        score += misfit < 0.03 ? 1 - misfit : 0;
      }
      if (score <= most || 2.1 * score < static_cast<double>(columns.factors.size())) continue;
      most = score;
      shares = own;
      best = std::move(spreads);
    }
  }
  if (best.halfMn.empty()) {
    const bool isWenner =
        detects ? titleMentions(columns, {"wenner", "温纳"}) : options.soundingArray == SoundingArray::Wenner;
    supplyDipoles(columns, isWenner, best, survey);
  }
  if (possible.size() > 1) {
    const Message reading = msg::tr("the table's lengths are read as %1 and %2",
                                    shares.first == 1 ? verbatim("AB/2") : msg::tr("the whole AB"),
                                    shares.second == 1 ? verbatim("MN/2") : msg::tr("the whole MN"));
    most > 0 ? survey.remark(msg::tr("%1, as its own values show", reading))
             : survey.warn(msg::tr("%1, though its headings leave that open; SPREAD_LENGTHS settles this", reading));
  }
  if (best.hasRemote && detects && most == 0 && !isTitled) {
    survey.warn(msg::tr(
        "the heading AO is taken to mean a three-electrode spread, with B remote; SOUNDING_ARRAY settles this"));
  } else if (best.hasRemote) {
    survey.remark(msg::tr("the spreads have three electrodes, with B remote"));
  }
  return best;
}

}  // namespace geoelectric
