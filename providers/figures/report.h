#pragma once

#include <QString>
#include <QStringList>
#include <vector>

#include "providers/figures/plot.h"

namespace geoelectric {

/// The body of a self-contained HTML report. Every argument is plain text, and is escaped.
class Report {
 public:
  void addHeading(const QString& text);
  void addText(const QString& text);
  void addList(const QStringList& items, bool asWarnings = false);
  /// An empty `header` makes a table of names and values.
  void addTable(const QStringList& header, const std::vector<QStringList>& rows);
  void addFigure(const Figure& figure);
  void append(const Report& other) { html_ += other.html_; }
  /// Takes in a whole page that page() made, under its title.
  void appendPage(const QString& page);

  /// The whole document.
  QString page(const QString& title) const;

 private:
  QString html_;
};

}  // namespace geoelectric
