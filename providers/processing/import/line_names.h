#pragma once

#include <QFileInfo>
#include <QStringList>

namespace geoelectric {

/// How well a short name, of a route or an electrode file, fits a survey file: its length if it is the file's name or
/// the first words of that, as p1 is of p1_dipole.dat and not of p10.dat; else 0.
inline int fitOfName(const QString& name, const QString& path) {
  const QString file = QFileInfo(path).fileName();
  const auto size = static_cast<int>(name.size());
  if (!file.startsWith(name, Qt::CaseInsensitive)) return 0;
  if (size == file.size()) return size;
  const bool isDecimal =
      file[size] == '.' && size + 1 < file.size() && file[size + 1].isDigit() && name.back().isDigit();
  return size == 0 || file[size].isLetterOrNumber() || isDecimal ? 0 : size;
}

/// The names in their order. One that an earlier line has gets the first free ending of " (2)", " (3)" and so on.
inline QStringList distinctNames(const QStringList& names) {
  QStringList distinct;
  for (const QString& name : names) {
    QString own = name;
    for (int copy = 2; distinct.contains(own) || (own != name && names.contains(own)); ++copy)
      own = name + " (" + QString::number(copy) + ')';
    distinct << own;
  }
  return distinct;
}

}  // namespace geoelectric
