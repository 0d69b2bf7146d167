#include "providers/processing/framework/wording.h"

#include <QFile>
#include <QRegularExpression>
#include <algorithm>
#include <memory>
#include <mutex>
#include <optional>
#include <vector>

#include <qgsprocessingalgorithm.h>

namespace geoelectric {
namespace {

struct MessageTemplate {
  QStringList words;  ///< Before, between and after the values
  QString translation;
  int letters = 0;
};
using Catalogue = std::vector<MessageTemplate>;

/// Runs go on in other threads while the plugin stops. Never destroyed: at exit, Qt is gone before static objects are.
std::shared_ptr<const Catalogue> sharedCatalogue(std::shared_ptr<const Catalogue> replacement = nullptr) {
  static std::mutex mutex;
  static auto* catalogue = new std::shared_ptr<const Catalogue>;
  const std::scoped_lock lock(mutex);
  if (replacement) *catalogue = std::move(replacement);
  return *catalogue;
}

const QRegularExpression& placeholders() {
  static const QRegularExpression kPlaceholder(R"(\{(\d+)\})");
  return kPlaceholder;
}

/// The values between the template's words, each as short as it can be.
std::optional<QStringList> valuesIn(const QString& text, const QStringList& words) {
  if (words.size() == 1) return text == words.front() ? std::optional(QStringList()) : std::nullopt;
  const auto end = text.size() - words.back().size();
  if (end < words.front().size() || !text.startsWith(words.front()) || !text.endsWith(words.back())) return {};
  QStringList values;
  auto at = words.front().size();
  for (int i = 1; i + 1 < words.size(); ++i) {
    const auto next = text.indexOf(words[i], at);
    if (next < 0 || next + words[i].size() > end) return {};
    values << text.mid(at, next - at);
    at = next + words[i].size();
  }
  return values << text.mid(at, end - at);
}

struct Rendering {
  QString text;
  int letters = 0;  ///< How much of the English the templates account for
};

/// Tries every template that fits, since a value may end in words that another template begins with.
Rendering renderMessage(const QString& text, const Catalogue& catalogue, QHash<QString, Rendering>& known) {
  constexpr int kMostParts = 400;
  if (const auto found = known.constFind(text); found != known.constEnd()) return *found;
  Rendering best{text};
  known[text] = best;
  if (known.size() > kMostParts) return best;
  const auto consider = [&](const QStringList& words, const QString& translation, int letters) {
    const std::optional<QStringList> values = valuesIn(text, words);
    if (!values) return;
    QStringList parts;
    for (int i = 0; i < values->size(); ++i) {
      // What stands in quotes is a name.
      const Rendering part = words[i].endsWith('"') && words[i + 1].startsWith('"')
                                 ? Rendering{values->at(i)}
                                 : renderMessage(values->at(i), catalogue, known);
      parts << part.text;
      letters += part.letters;
    }
    // A line's or a file's name stays in front, and is not carried off inside a first value.
    if (words.front().isEmpty() && values->value(0).contains(": ")) --letters;
    if (letters <= best.letters) return;
    best = {{}, letters};
    qsizetype at = 0;
    for (auto matches = placeholders().globalMatch(translation); matches.hasNext();) {
      const QRegularExpressionMatch match = matches.next();
      best.text += translation.mid(at, match.capturedStart() - at) + parts.value(match.captured(1).toInt() - 1);
      at = match.capturedEnd();
    }
    best.text += translation.mid(at);
  };
  for (const MessageTemplate& entry : catalogue) consider(entry.words, entry.translation, entry.letters);
  // Messages are also put behind a file's name, or strung together.
  for (const auto& [mark, translation] :
       {std::pair{": ", "{1}：{2}"}, {"; ", "{1}；{2}"}, {". ", "{1}。{2}"}, {", ", "{1}，{2}"}})
    consider({{}, mark, {}}, translation, 0);
  return known[text] = best;
}

}  // namespace

void useMessageCatalogue(const QString& path) {
  auto catalogue = std::make_shared<Catalogue>();
  QFile file(path);
  const QString rows = !path.isEmpty() && file.open(QIODevice::ReadOnly | QIODevice::Text)
                           ? QString::fromUtf8(file.readAll())
                           : QString();
  for (const QString& row : rows.split('\n')) {
    const QStringList cells = row.split('\t');
    if (cells.size() != 2 || cells.back().isEmpty() || cells.back() == "=") continue;
    const QStringList words = cells.front().split(placeholders());
    catalogue->push_back({words, cells.back(), static_cast<int>(words.join(QString()).size())});
  }
  std::ranges::stable_sort(*catalogue, std::greater(), &MessageTemplate::letters);
  sharedCatalogue(std::move(catalogue));
}

QString translatedMessage(const QString& text) {
  const std::shared_ptr<const Catalogue> catalogue = sharedCatalogue();
  QHash<QString, Rendering> known;
  return catalogue && !catalogue->empty() ? renderMessage(text, *catalogue, known).text : text;
}

QString messageForUser(const QString& text, const QgsProcessingAlgorithm& algorithm) {
  static const QRegularExpression kId(R"((?<![\w"/.-])[A-Z][A-Z0-9_]{2,}(?![\w"/-]|\.\w))");
  static const QRegularExpression kRemark(R"(\s*[(（].*$)");
  QStringList labels;
  for (auto matches = kId.globalMatch(text); matches.hasNext();) {
    const QString id = matches.next().captured();
    const QgsProcessingParameterDefinition* parameter = algorithm.parameterDefinition(id);
    if (!parameter || parameter->name() != id || parameter->description() == id) continue;
    labels << QObject::tr("%1 is \"%2\"").arg(id, parameter->description().remove(kRemark));
  }
  labels.removeDuplicates();
  const QString translated = translatedMessage(text);
  return labels.isEmpty() ? translated : QObject::tr("%1 [in the dialog, %2]").arg(translated, labels.join("; "));
}

}  // namespace geoelectric
