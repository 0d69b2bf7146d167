#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "algorithms/core/progress.h"
#include "providers/processing/framework/destination.h"
#include "providers/processing/framework/staging.h"

namespace geoelectric {

/// Whether another connection to a GeoPackage or SQLite file keeps it from being changed, after a short wait.
bool isDatabaseLocked(const QString& path);

/// Tables of GeoPackage and SQLite files, written in one transaction for each file. Whatever is not committed is rolled
/// back. Such a file cannot be replaced by a changed copy, as QGIS may have its other tables open.
class TableStaging {
 public:
  /// Files that do not exist yet are made through `staging`.
  explicit TableStaging(Staging& staging);
  ~TableStaging();
  TableStaging(const TableStaging&) = delete;
  TableStaging& operator=(const TableStaging&) = delete;

  /// `write` puts the rows in a draft GeoPackage, from which they are copied. If the destination appends, the draft
  /// already has an empty table like it. `name` is the output's.
  void add(const QString& name, const Destination& destination, const std::function<void(const QString& draft)>& write,
           const Progress& progress);
  /// Finishes the new files, so that they can be moved into place.
  void closeNewFiles();
  void commit();

 private:
  class Database;
  Database& open(const QString& name, const QString& path);

  Staging& staging_;
  std::vector<std::unique_ptr<Database>> databases_;
};

}  // namespace geoelectric
