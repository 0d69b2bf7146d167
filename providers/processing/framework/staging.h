#pragma once

#include <QString>
#include <QTemporaryDir>
#include <memory>
#include <utility>
#include <vector>

namespace geoelectric {

/// Files that are written aside and moved into place together. Whatever is not committed is removed.
class Staging {
 public:
  /// A temporary path that stands for `destination`, with the same file name.
  QString pathFor(const QString& destination);
  /// Moves every file into place, with any that were written beside it.
  void commit();

 private:
  std::vector<std::pair<QString, std::unique_ptr<QTemporaryDir>>> folders_;
};

}  // namespace geoelectric
