#pragma once

#include <map>
#include <memory>
#include <vector>

#include "providers/processing/framework/layer_writing.h"

namespace geoelectric {

/// Tables on database servers. In PostgreSQL each is written and counted under a draft's name, and one transaction then
/// puts all the drafts of a database in the place of the older tables. Drafts that are not committed are dropped.
/// Rows for an existing table, and tables of other servers, are written at the commit.
class ServerStaging {
 public:
  explicit ServerStaging(QgsProcessingContext& context);
  ~ServerStaging();
  ServerStaging(const ServerStaging&) = delete;
  ServerStaging& operator=(const ServerStaging&) = delete;

  /// `pending` must outlive this.
  void add(const PendingLayer& pending, const Progress& progress);
  void commit();

 private:
  class Postgres;

  QgsProcessingContext& context_;
  std::map<QString, std::unique_ptr<Postgres>> databases_;
  std::vector<const PendingLayer*> late_;
};

}  // namespace geoelectric
