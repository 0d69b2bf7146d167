#pragma once

#include <QString>
#include <QStringList>
#include <functional>
#include <ostream>
#include <string>
#include <vector>

#include "algorithms/core/error.h"

/// Lets message() and InputError take Qt's strings.
inline std::ostream& operator<<(std::ostream& stream, const QString& text) {
  return stream << text.toStdString();
}

namespace geoelectric {

/// What a run tells its user besides the results: shown in the log at once, and kept for the report.
class Notes {
 public:
  using Listener = std::function<void(const QString& text, bool isWarning)>;

  explicit Notes(Listener listener = {}) : listener_(std::move(listener)) {}

  /// The parts are joined as by message().
  template <typename... Parts>
  void warn(const Parts&... parts) {
    add(warnings_, QString::fromStdString(message(parts...)), true);
  }
  template <typename... Parts>
  void inform(const Parts&... parts) {
    add(remarks_, QString::fromStdString(message(parts...)), false);
  }
  /// Passes on a method's warnings about a line.
  void warnAbout(const QString& line, const std::vector<std::string>& warnings) {
    for (const std::string& text : warnings) warn("line ", line, ": ", text);
  }

  const QStringList& warnings() const { return warnings_; }
  const QStringList& remarks() const { return remarks_; }

 private:
  void add(QStringList& list, const QString& text, bool isWarning) {
    if (list.contains(text)) return;
    list << text;
    if (listener_) listener_(text, isWarning);
  }

  Listener listener_;
  QStringList warnings_;
  QStringList remarks_;
};

/// Runs `work`, and puts the line's name before the message of any InputError.
template <typename Work>
auto onLine(const QString& line, const Work& work) {
  try {
    return work();
  } catch (const InputError& error) {
    throw InputError("line ", line, ": ", error.what());
  }
}

}  // namespace geoelectric
