#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "algorithms/core/progress.h"
#include "providers/processing/framework/destination.h"
#include "providers/processing/framework/staging.h"

namespace geoelectric {

/// Whether a file of several tables is a GeoPackage or an SQLite file, by its ending.
bool hasTransactions(const QString& path);

/// Whether another connection to a GeoPackage or SQLite file keeps it from being changed, after a short wait.
bool isDatabaseLocked(const QString& path);

/// Tables of files that hold several. A GeoPackage or SQLite file is changed in one transaction, and what is not
/// committed is rolled back: a changed copy could not replace it, as QGIS may have its other tables open. A new file, a
/// workbook or a geodatabase is made as a copy.
class TableStaging {
 public:
  using DraftWriter = std::function<void(const QString& draft, const QString& model)>;

  /// The copies are put in place by `staging`.
  explicit TableStaging(Staging& staging);
  ~TableStaging();
  TableStaging(const TableStaging&) = delete;
  TableStaging& operator=(const TableStaging&) = delete;

  /// `write` puts the rows in a draft GeoPackage, from which they are copied. If the destination appends, `model` is
  /// one with an empty table like it. `name` is the output's.
  void add(const QString& name, const Destination& destination, const DraftWriter& write, const Progress& progress);
  /// Finishes the copies, so that they can be moved into place.
  void stageCopies();
  void commit();

 private:
  class Database;
  Database& open(const QString& name, const QString& path);

  Staging& staging_;
  std::vector<std::unique_ptr<Database>> databases_;
};

}  // namespace geoelectric
