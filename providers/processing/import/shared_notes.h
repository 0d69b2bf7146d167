#pragma once

#include <algorithm>
#include <vector>

#include "providers/layers/notes.h"

namespace geoelectric {

/// What the files have to say, with each text told once for all the lines that share it.
class SharedNotes {
 public:
  Notes about(const QString& line) {
    return Notes([this, line](const QString& text, bool isWarning) {
      const auto known = std::ranges::find(entries_, text, &Entry::text);
      (known == entries_.end() ? entries_.emplace_back(Entry{text, isWarning}) : *known).lines << line;
    });
  }

  void passTo(Notes& notes) const {
    for (const auto& [text, isWarning, lines] : entries_) {
      const QString whole = (lines.size() > 1 ? "lines " : "line ") + lines.join(", ") + ": " + text;
      isWarning ? notes.warn(whole) : notes.inform(whole);
    }
  }

 private:
  struct Entry {
    QString text;
    bool isWarning = false;
    QStringList lines;
  };
  std::vector<Entry> entries_;
};

}  // namespace geoelectric
