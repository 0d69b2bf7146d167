#include "providers/processing/framework/table_staging.h"

#include <QFileInfo>
#include <algorithm>
#include <cerrno>
#include <optional>
#include <utility>

#include <gdal_priv.h>
#include <ogrsf_frmts.h>
#include <sqlite3.h>

#include "providers/layers/whole_file.h"
#include "providers/processing/framework/layer_writing.h"

namespace geoelectric {
namespace {

void requireOfGdal(bool succeeded) {
  if (!succeeded) throw InputError(verbatim(CPLGetLastErrorMsg()));
}

GDALDatasetUniquePtr createDatabase(const QString& path) {
  const QMap<QString, const char*> drivers{{"gpkg", "GPKG"}, {"gdb", "OpenFileGDB"}, {"xlsx", "XLSX"}, {"ods", "ODS"}};
  GDALDriver* driver =
      GetGDALDriverManager()->GetDriverByName(drivers.value(QFileInfo(path).suffix().toLower(), "SQLite"));
  requireOfGdal(driver != nullptr);
  GDALDatasetUniquePtr dataset(driver->Create(path.toUtf8().constData(), 0, 0, 0, GDT_Unknown, nullptr));
  requireOfGdal(dataset != nullptr);
  return dataset;
}

/// Makes an empty table with the columns of `model`, in place of any of that name.
OGRLayer& createTableLike(OGRLayer& model, GDALDataset& database, const QString& table) {
  const GdalFailures failures;
  for (int i = database.GetLayerCount() - 1; i >= 0; --i) {
    if (table.compare(database.GetLayer(i)->GetName(), Qt::CaseInsensitive) == 0)
      failures.require(database.DeleteLayer(i) == OGRERR_NONE);
  }
  CPLStringList options;
  if (hasTransactions(database.GetDescription()) && *model.GetFIDColumn() != 0)
    options.SetNameValue("FID", model.GetFIDColumn());
  if (QString(database.GetDriverName()) == "SQLite") options.SetNameValue("LAUNDER", "NO");
  OGRLayer* layer =
      database.CreateLayer(table.toUtf8().constData(), model.GetSpatialRef(), model.GetGeomType(), options.List());
  failures.require(layer != nullptr);
  for (int i = 0; i < model.GetLayerDefn()->GetFieldCount(); ++i)
    failures.require(layer->CreateField(model.GetLayerDefn()->GetFieldDefn(i)) == OGRERR_NONE);
  return *layer;
}

void copyRows(OGRLayer& from, OGRLayer& to, bool keepIds, const Progress& progress) {
  const GdalFailures failures;
  const auto count = static_cast<double>(from.GetFeatureCount());
  std::size_t done = 0;
  for (const auto& row : from) {
    if (done % 1024 == 0) progress.set(static_cast<double>(done) / count);
    ++done;
    OGRFeature copy(to.GetLayerDefn());
    requireOfGdal(copy.SetFrom(row.get()) == OGRERR_NONE);
    copy.SetFID(keepIds ? row->GetFID() : OGRNullFID);
    failures.require(to.CreateFeature(&copy) == OGRERR_NONE);
  }
  failures.require(to.SyncToDisk() == OGRERR_NONE);
}

}  // namespace

bool hasTransactions(const QString& path) {
  return !QStringList{"gdb", "xlsx", "ods"}.contains(QFileInfo(path).suffix().toLower());
}

bool isDatabaseLocked(const QString& path) {
  if (QFileInfo(path).size() == 0) return false;
  sqlite3* handle = nullptr;
  const int opened = sqlite3_open_v2(path.toUtf8().constData(), &handle, SQLITE_OPEN_READWRITE, nullptr);
  const std::unique_ptr<sqlite3, decltype(&sqlite3_close)> database(handle, sqlite3_close);
  if (opened != SQLITE_OK) return false;
  sqlite3_busy_timeout(handle, 5000);  // As long as GDAL waits
  return sqlite3_exec(handle, "BEGIN EXCLUSIVE; ROLLBACK", nullptr, nullptr, nullptr) == SQLITE_BUSY;
}

/// A file with a transaction open, or a copy of one in memory.
class TableStaging::Database {
 public:
  Database(QString name, QString path) : name_(std::move(name)), path_(std::move(path)) {
    const bool isNew = !QFileInfo(path_).isDir() && QFileInfo(path_).size() == 0;
    if (isNew || !hasTransactions(path_)) copy_.emplace();
    if (copy_ && !isNew) copy_->load({path_});
    const QString opened = copy_ ? copy_->pathLike(path_) : path_;
    constexpr unsigned kFlags = GDAL_OF_VECTOR | GDAL_OF_UPDATE | GDAL_OF_VERBOSE_ERROR;
    dataset_ =
        isNew ? createDatabase(opened) : GDALDatasetUniquePtr(GDALDataset::Open(opened.toUtf8().constData(), kFlags));
    requireOfGdal(dataset_ && (!hasTransactions(path_) || dataset_->StartTransaction() == OGRERR_NONE));
    if (!copy_) holdCommits();
  }
  ~Database() {
    const GdalFailures unheard;
    if (dataset_ && hasTransactions(path_)) dataset_->RollbackTransaction();
    dataset_.reset();
  }
  Database(const Database&) = delete;
  Database& operator=(const Database&) = delete;

  const QString& path() const { return path_; }
  GDALDataset& dataset() { return *dataset_; }

  void stageCopy(Staging& staging) {
    if (!copy_) return;
    namingFailures(msg::tr("%1 could not be written to %2", name_, path_), [&] {
      const GdalFailures failures;
      commit();
      failures.check();
      copy_->saveBeside(staging.pathFor(name_, path_, true));
    });
  }

  void commit() {
    errno = 0;
    isCommitting_ = true;
    if (dataset_ && hasTransactions(path_) && dataset_->CommitTransaction() != OGRERR_NONE)
      throw InputError(msg::tr("%1 could not be changed: %2", path_, refusedWrite(CPLGetLastErrorMsg()).message()));
    dataset_.reset();
  }

 private:
  /// On a full disk SQLite rolls back by itself. GDAL goes on unaware, and each of its next statements would be
  /// committed alone, to the older table.
  void holdCommits() {
    auto* handle = static_cast<sqlite3*>(GDALGetInternalHandle(dataset_.get(), "SQLITE_HANDLE"));
    if (!handle) return;
    sqlite3_rollback_hook(
        handle, [](void* own) { static_cast<Database*>(own)->isRolledBack_ = true; }, this);
    sqlite3_commit_hook(
        handle,
        [](void* own) {
          const auto& database = *static_cast<Database*>(own);
          return database.isCommitting_ && !database.isRolledBack_ ? 0 : 1;
        },
        this);
  }

  bool isCommitting_ = false;
  bool isRolledBack_ = false;
  QString name_;  ///< Of the first output that goes there
  QString path_;
  std::optional<MemoryFolder> copy_;
  GDALDatasetUniquePtr dataset_;
};

TableStaging::TableStaging(Staging& staging) : staging_(staging) {}

TableStaging::~TableStaging() = default;

TableStaging::Database& TableStaging::open(const QString& name, const QString& path) {
  const auto found =
      std::ranges::find_if(databases_, [&](const auto& database) { return isSameFile(database->path(), path); });
  if (found != databases_.end()) return **found;
  return *databases_.emplace_back(std::make_unique<Database>(name, path));
}

void TableStaging::add(const QString& name, const Destination& destination, const DraftWriter& write,
                       const Progress& progress) {
  const auto work = [&] {
    const QTemporaryDir folder;
    if (!folder.isValid()) throw InputError(verbatim(folder.errorString()));
    const QString draft = folder.filePath("draft.gpkg");
    const MemoryFolder models;
    GDALDataset& database = open(name, destination.path).dataset();
    OGRLayer* existing =
        destination.appends ? database.GetLayerByName(destination.table.toUtf8().constData()) : nullptr;
    if (destination.appends && !existing) throw InputError(msg::tr("there is no such table to add rows to"));
    if (existing)
      createTableLike(*existing, *createDatabase(models.pathLike(draft)),
                      destination.definition.createOptions.value("layerName", "draft").toString());
    write(draft, models.pathLike(draft));
    const GDALDatasetUniquePtr written(GDALDataset::Open(draft.toUtf8().constData(), GDAL_OF_VECTOR));
    requireOfGdal(written && written->GetLayerCount() == 1);
    OGRLayer& rows = *written->GetLayer(0);
    copyRows(rows, existing ? *existing : createTableLike(rows, database, destination.table),
             !existing && hasTransactions(destination.path), progress);
  };
  namingFailures(msg::tr("%1 could not be written to table \"%2\" of %3", name, destination.table, destination.path),
                 work);
}

void TableStaging::stageCopies() {
  for (const auto& database : databases_) database->stageCopy(staging_);
}

void TableStaging::commit() {
  for (const auto& database : databases_) database->commit();
}

}  // namespace geoelectric
