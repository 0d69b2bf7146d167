#pragma once

#include <QString>
#include <QStringList>
#include <cstdint>
#include <functional>
#include <ostream>
#include <set>
#include <string>
#include <vector>

#include "algorithms/core/error.h"

/// Lets concat() take Qt's strings.
inline std::ostream& operator<<(std::ostream& stream, const QString& text) {
  return stream << text.toStdString();
}

namespace geoelectric {

enum class Severity : std::uint8_t { Remark, Warning, Error };

/// The log of a run: what it tells its user besides the results. Each message is passed on at once, and only once, and
/// is kept for the report.
class Notes {
 public:
  using Listener = std::function<void(const Message& message, Severity severity)>;

  explicit Notes(Listener listener = {}) : listener_(std::move(listener)) {}

  /// An empty message is dropped.
  void add(const Message& message, Severity severity);
  void warn(const Message& message) { add(message, Severity::Warning); }
  void inform(const Message& message) { add(message, Severity::Remark); }
  /// Passes on a method's warnings about a line.
  void warnAbout(const QString& line, const std::vector<Message>& warnings);

  const std::vector<Message>& warnings() const { return warnings_; }
  const std::vector<Message>& remarks() const { return remarks_; }

 private:
  Listener listener_;
  std::vector<Message> warnings_;
  std::vector<Message> remarks_;
  std::set<std::pair<Severity, std::string>> said_;
};

/// "line L1: message".
Message aboutLine(const QString& line, const Message& message);

/// Runs `work`, and puts the line's name before the message of any InputError.
template <typename Work>
auto onLine(const QString& line, const Work& work) {
  try {
    return work();
  } catch (const InputError& error) {
    throw InputError(aboutLine(line, error.message()));
  }
}

/// For what is stored, which reads the same in every language.
QString inEnglish(const Message& message);
/// In the user's language.
QString translated(const Message& message);
QString translated(const std::exception& error);

}  // namespace geoelectric
