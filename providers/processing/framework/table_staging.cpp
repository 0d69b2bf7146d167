#include "providers/processing/framework/table_staging.h"

#include <QFileInfo>
#include <algorithm>
#include <utility>

#include <gdal_priv.h>
#include <ogrsf_frmts.h>
#include <sqlite3.h>

#include "providers/layers/notes.h"

namespace geoelectric {
namespace {

void requireOfGdal(bool succeeded) {
  if (!succeeded) throw InputError(CPLGetLastErrorMsg());
}

GDALDatasetUniquePtr createDatabase(const QString& path) {
  const bool isGeoPackage = path.endsWith(".gpkg", Qt::CaseInsensitive);
  GDALDriver* driver = GetGDALDriverManager()->GetDriverByName(isGeoPackage ? "GPKG" : "SQLite");
  requireOfGdal(driver != nullptr);
  GDALDatasetUniquePtr dataset(driver->Create(path.toUtf8().constData(), 0, 0, 0, GDT_Unknown, nullptr));
  requireOfGdal(dataset != nullptr);
  return dataset;
}

/// Makes an empty table with the columns of `model`, in place of any of that name.
OGRLayer& createTableLike(OGRLayer& model, GDALDataset& database, const QString& table) {
  for (int i = database.GetLayerCount() - 1; i >= 0; --i) {
    if (table.compare(database.GetLayer(i)->GetName(), Qt::CaseInsensitive) == 0)
      requireOfGdal(database.DeleteLayer(i) == OGRERR_NONE);
  }
  CPLStringList options;
  options.SetNameValue("FID", model.GetFIDColumn());
  if (QString(database.GetDriverName()) == "SQLite") options.SetNameValue("LAUNDER", "NO");
  OGRLayer* layer =
      database.CreateLayer(table.toUtf8().constData(), model.GetSpatialRef(), model.GetGeomType(), options.List());
  requireOfGdal(layer != nullptr);
  for (int i = 0; i < model.GetLayerDefn()->GetFieldCount(); ++i)
    requireOfGdal(layer->CreateField(model.GetLayerDefn()->GetFieldDefn(i)) == OGRERR_NONE);
  return *layer;
}

void copyRows(OGRLayer& from, OGRLayer& to, bool keepIds, const Progress& progress) {
  const auto count = static_cast<double>(from.GetFeatureCount());
  std::size_t done = 0;
  for (const auto& row : from) {
    if (done % 1024 == 0) progress.set(static_cast<double>(done) / count);
    ++done;
    OGRFeature copy(to.GetLayerDefn());
    requireOfGdal(copy.SetFrom(row.get()) == OGRERR_NONE);
    copy.SetFID(keepIds ? row->GetFID() : OGRNullFID);
    requireOfGdal(to.CreateFeature(&copy) == OGRERR_NONE);
  }
  requireOfGdal(to.SyncToDisk() == OGRERR_NONE);
}

}  // namespace

bool isDatabaseLocked(const QString& path) {
  if (QFileInfo(path).size() == 0) return false;
  sqlite3* handle = nullptr;
  const int opened = sqlite3_open_v2(path.toUtf8().constData(), &handle, SQLITE_OPEN_READWRITE, nullptr);
  const std::unique_ptr<sqlite3, decltype(&sqlite3_close)> database(handle, sqlite3_close);
  if (opened != SQLITE_OK) return false;
  sqlite3_busy_timeout(handle, 5000);  // As long as GDAL waits
  return sqlite3_exec(handle, "BEGIN EXCLUSIVE; ROLLBACK", nullptr, nullptr, nullptr) == SQLITE_BUSY;
}

/// A file with a transaction open.
class TableStaging::Database {
 public:
  Database(QString path, bool isNew, GDALDatasetUniquePtr dataset)
      : path_(std::move(path)), isNew_(isNew), dataset_(std::move(dataset)) {
    requireOfGdal(dataset_ && dataset_->StartTransaction() == OGRERR_NONE);
  }
  ~Database() {
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    if (dataset_) dataset_->RollbackTransaction();
    dataset_.reset();
  }
  Database(const Database&) = delete;
  Database& operator=(const Database&) = delete;

  const QString& path() const { return path_; }
  bool isNew() const { return isNew_; }
  GDALDataset& dataset() { return *dataset_; }

  void commit() {
    if (dataset_ && dataset_->CommitTransaction() != OGRERR_NONE)
      throw InputError(path_, " could not be changed (", CPLGetLastErrorMsg(),
                       "); close it in other programs, or choose another file");
    dataset_.reset();
  }

 private:
  QString path_;
  bool isNew_;
  GDALDatasetUniquePtr dataset_;
};

TableStaging::TableStaging(Staging& staging) : staging_(staging) {}

TableStaging::~TableStaging() = default;

TableStaging::Database& TableStaging::open(const QString& name, const QString& path) {
  const auto found =
      std::ranges::find_if(databases_, [&](const auto& database) { return isSameFile(database->path(), path); });
  if (found != databases_.end()) return **found;
  const bool isNew = QFileInfo(path).size() == 0;
  constexpr unsigned kFlags = GDAL_OF_VECTOR | GDAL_OF_UPDATE | GDAL_OF_VERBOSE_ERROR;
  GDALDatasetUniquePtr dataset = isNew ? createDatabase(staging_.pathFor(name, path))
                                       : GDALDatasetUniquePtr(GDALDataset::Open(path.toUtf8().constData(), kFlags));
  return *databases_.emplace_back(std::make_unique<Database>(path, isNew, std::move(dataset)));
}

void TableStaging::add(const QString& name, const Destination& destination,
                       const std::function<void(const QString& draft)>& write, const Progress& progress) {
  try {
    const QTemporaryDir folder;
    if (!folder.isValid()) throw InputError(folder.errorString());
    const QString draft = folder.filePath("draft.gpkg");
    GDALDataset& database = open(name, destination.path).dataset();
    OGRLayer* existing =
        destination.appends ? database.GetLayerByName(destination.table.toUtf8().constData()) : nullptr;
    if (destination.appends && !existing) throw InputError("there is no such table to add rows to");
    if (existing)
      createTableLike(*existing, *createDatabase(draft),
                      destination.definition.createOptions.value("layerName", "draft").toString());
    write(draft);
    const GDALDatasetUniquePtr written(GDALDataset::Open(draft.toUtf8().constData(), GDAL_OF_VECTOR));
    requireOfGdal(written && written->GetLayerCount() == 1);
    OGRLayer& rows = *written->GetLayer(0);
    copyRows(rows, existing ? *existing : createTableLike(rows, database, destination.table), !existing, progress);
  } catch (const InputError& error) {
    throw InputError(name, " could not be written to table \"", destination.table, "\" of ", destination.path, ": ",
                     error.what());
  }
}

void TableStaging::closeNewFiles() {
  for (const auto& database : databases_) {
    if (database->isNew()) database->commit();
  }
}

void TableStaging::commit() {
  for (const auto& database : databases_) database->commit();
}

}  // namespace geoelectric
