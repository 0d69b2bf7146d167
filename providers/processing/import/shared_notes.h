#pragma once

#include <algorithm>
#include <vector>

#include "providers/layers/notes.h"

namespace geoelectric {

/// What the files have to say, with each text told once for all the lines that share it.
class SharedNotes {
 public:
  Notes about(const QString& line) {
    return Notes([this, line](const Message& text, Severity severity) {
      const auto known = std::ranges::find(entries_, text, &Entry::text);
      (known == entries_.end() ? entries_.emplace_back(Entry{text, severity}) : *known).lines << line;
    });
  }

  void passTo(Notes& notes) const {
    for (const auto& [text, severity, lines] : entries_)
      notes.add(lines.size() > 1 ? msg::tr("lines %1: %2", listOf(lines), text) : aboutLine(lines[0], text), severity);
  }

 private:
  struct Entry {
    Message text;
    Severity severity = Severity::Remark;
    QStringList lines;
  };
  std::vector<Entry> entries_;
};

}  // namespace geoelectric
