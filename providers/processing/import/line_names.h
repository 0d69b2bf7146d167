#pragma once

#include <QStringList>

namespace geoelectric {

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
