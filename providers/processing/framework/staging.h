#pragma once

#include <QLockFile>
#include <QString>
#include <QTemporaryDir>
#include <memory>
#include <utility>
#include <vector>

#include "providers/processing/framework/overwrite_guard.h"

namespace geoelectric {

/// Removes the staging folders that killed runs left in `folder`. One that was killed while it moved its files has
/// first its older files put back, or, if some have been replaced already, its moves finished.
void clearAbandonedStaging(const QString& folder);

/// Files that are written aside and moved into place together. Until keep(), the end of its life undoes everything.
class Staging {
 public:
  Staging() = default;
  ~Staging();
  Staging(const Staging&) = delete;
  Staging& operator=(const Staging&) = delete;

  /// A temporary path that stands for `destination`, with the same file name. `name` is the output's. Only a
  /// changed copy of a folder may take the place of one.
  QString pathFor(const QString& name, const QString& destination, bool isCopy = false);
  /// OverwriteGuard every file that place() would replace.
  void checkSideFiles(OverwriteGuard& guard) const;
  /// Moves every file into place, with any that were written beside it. Older files and their side files are set aside.
  void place();
  /// Lets the older files go.
  void keep() { moves_.clear(); }

 private:
  struct Entry {
    QString name;
    QString destination;
    bool isCopy = false;
    std::unique_ptr<QTemporaryDir> folder;
    std::unique_ptr<QLockFile> lock;  ///< Tells other runs that this one lives. It must go before its folder

    /// Each file that was written, and its final path.
    std::vector<std::pair<QString, QString>> files() const;
  };

  void move(const QString& from, const QString& to, const QString& shownAs);

  std::vector<Entry> entries_;
  std::vector<std::pair<QString, QString>> moves_;  ///< From and to, in the order made
};

}  // namespace geoelectric
