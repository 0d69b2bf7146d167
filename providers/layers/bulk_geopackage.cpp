#include "providers/layers/bulk_geopackage.h"

#include <QtEndian>
#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <limits>
#include <memory>
#include <utility>

#include <gdal.h>
#include <qgsfeaturesink.h>
#include <qgsgeometry.h>
#include <sqlite3.h>

#include "providers/layers/notes.h"
#include "providers/layers/whole_file.h"

namespace geoelectric {
namespace {

QString sqlName(QString name) {
  return '"' + name.replace('"', "\"\"") + '"';
}

class SqliteFile {
 public:
  using Statement = std::unique_ptr<sqlite3_stmt, decltype(&sqlite3_finalize)>;

  explicit SqliteFile(const QString& path) {
    sqlite3* handle = nullptr;
    const int status =
        sqlite3_open_v2(path.toUtf8().constData(), &handle, SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX, nullptr);
    handle_.reset(handle);
    require(status == SQLITE_OK);
  }

  Statement prepare(const QString& sql) const {
    sqlite3_stmt* statement = nullptr;
    require(sqlite3_prepare_v2(handle_.get(), sql.toUtf8().constData(), -1, &statement, nullptr) == SQLITE_OK);
    return {statement, sqlite3_finalize};
  }

  void step(const Statement& statement) const {
    require(sqlite3_step(statement.get()) == SQLITE_DONE);
    sqlite3_reset(statement.get());
  }

  /// Runs a statement, and returns its rows.
  std::vector<QStringList> run(const QString& sql) const {
    const Statement statement = prepare(sql);
    std::vector<QStringList> rows;
    for (int status = sqlite3_step(statement.get()); status != SQLITE_DONE; status = sqlite3_step(statement.get())) {
      require(status == SQLITE_ROW);
      QStringList& row = rows.emplace_back();
      for (int i = 0; i < sqlite3_column_count(statement.get()); ++i)
        row << QString::fromUtf8(reinterpret_cast<const char*>(sqlite3_column_text(statement.get(), i)));
    }
    return rows;
  }

 private:
  void require(bool succeeded) const {
    if (!succeeded) throw refusedWrite(sqlite3_errmsg(handle_.get()));
  }

  std::unique_ptr<sqlite3, decltype(&sqlite3_close_v2)> handle_{nullptr, sqlite3_close_v2};
};

/// Inserts a known number of rows, many to a statement: starting one costs more than a row does.
class RowInserter {
 public:
  /// `into` is the statement up to its word VALUES.
  RowInserter(const SqliteFile& file, QString into, int width, std::size_t rows)
      : file_(file), into_(std::move(into)), width_(width), left_(rows) {
    prepare(std::max(1, kMostValues / width));
  }

  /// Gives the next value, row after row, with one of the functions sqlite3_bind_*.
  template <typename Bind, typename... Arguments>
  void add(Bind bind, Arguments... arguments) {
    bind(statement_.get(), ++bound_, arguments...);
    if (bound_ < batch_ * width_) return;
    file_.step(statement_);
    bound_ = 0;
    left_ -= batch_;
    if (std::cmp_less(left_, batch_)) prepare(batch_);
  }

 private:
  static constexpr int kMostValues = 999;  ///< In one statement, before SQLite 3.32

  void prepare(int mostRows) {
    batch_ = static_cast<int>(std::min<std::size_t>(mostRows, left_));
    const QString row = "(?" + QString(",?").repeated(width_ - 1) + ')';
    if (batch_ > 0) statement_ = file_.prepare(into_ + " VALUES " + row + (',' + row).repeated(batch_ - 1));
  }

  const SqliteFile& file_;
  QString into_;
  int width_;
  std::size_t left_;
  int batch_ = 0;
  int bound_ = 0;
  SqliteFile::Statement statement_{nullptr, sqlite3_finalize};
};

/// A row or a node of an R-tree, with its least and greatest x, then y.
struct IndexEntry {
  qint64 id = 0;
  std::array<float, 4> box{};
};

class BulkSink : public QgsFeatureSink {
 public:
  BulkSink(RowInserter& rows, qint32 system) : rows_(rows), system_(system) {}

  bool addFeatures(QgsFeatureList& features, Flags flags) override {
    return std::ranges::all_of(features, [&](QgsFeature& feature) { return addFeature(feature, flags); });
  }

  bool addFeature(QgsFeature& feature, Flags /*flags*/) override {
    rows_.add(sqlite3_bind_int64, ++count_);
    const QgsGeometry geometry = feature.geometry();
    geometry.isNull() ? rows_.add(sqlite3_bind_null) : bindPoint(static_cast<const QgsPoint&>(*geometry.constGet()));
    const QgsAttributes values = feature.attributes();
    for (const QVariant& value : values) {
      if (compat::isNull(value)) {
        rows_.add(sqlite3_bind_null);
      } else if (value.userType() == QMetaType::Double) {
        rows_.add(sqlite3_bind_double, value.toDouble());
      } else if (value.userType() == QMetaType::QString) {
        const QByteArray text = value.toString().toUtf8();
        rows_.add(sqlite3_bind_text, text.constData(), static_cast<int>(text.size()), SQLITE_TRANSIENT);  // NOLINT
      } else {
        rows_.add(sqlite3_bind_int64, value.toLongLong());
      }
    }
    return true;
  }

  std::vector<IndexEntry> entries;
  std::array<double, 4> extent{kInfinity, -kInfinity, kInfinity, -kInfinity};

 private:
  /// "GP", the version, a flag for little-endian, the CRS, and then the point as ISO WKB.
  void bindPoint(const QgsPoint& point) {
    std::array<unsigned char, 37> blob{'G', 'P', 0, 1};
    qToLittleEndian(system_, &blob[4]);
    blob[8] = 1;
    qToLittleEndian<quint32>(point.is3D() ? 1001 : 1, &blob[9]);
    const std::array coordinates{point.x(), point.y(), point.z()};
    for (std::size_t i = 0; i < 3; ++i) qToLittleEndian(std::bit_cast<quint64>(coordinates[i]), &blob[13 + 8 * i]);
    rows_.add(sqlite3_bind_blob, blob.data(), point.is3D() ? 37 : 29, SQLITE_TRANSIENT);  // NOLINT
    IndexEntry& entry = entries.emplace_back(IndexEntry{count_});
    for (std::size_t i = 0; i < 4; ++i) {
      const double value = coordinates[i / 2];
      const float outwards = (i % 2 == 0 ? -1 : 1) * std::numeric_limits<float>::infinity();
      entry.box[i] = std::nextafter(static_cast<float>(value), outwards);
      extent[i] = i % 2 == 0 ? std::min(extent[i], value) : std::max(extent[i], value);
    }
  }

  RowInserter& rows_;
  qint32 system_;
  qint64 count_ = 0;
};

/// Sort-tile-recursive order (Leutenegger et al., 1997): each run of `capacity` entries is compact.
void tileEntries(std::vector<IndexEntry>& entries, std::size_t capacity) {
  std::ranges::sort(entries, {}, [](const IndexEntry& entry) { return entry.box[0]; });
  const auto strips = std::ceil(std::sqrt(static_cast<double>(entries.size()) / static_cast<double>(capacity)));
  const std::size_t size = capacity * static_cast<std::size_t>(strips);
  for (std::size_t from = 0; from < entries.size(); from += size)
    std::ranges::sort(std::span(entries).subspan(from, std::min(size, entries.size() - from)), {},
                      [](const IndexEntry& entry) { return entry.box[2]; });
}

/// Fills the tables behind an empty R-tree of SQLite. A node holds its depth if it is the root, which is node 1, then
/// the number of its entries, and each entry's id and box, all big-endian.
void packIndex(const SqliteFile& file, const QString& tree, std::vector<IndexEntry> entries, const Progress& progress) {
  constexpr std::size_t kEntrySize = 24;
  const std::vector<QStringList> root = file.run("SELECT length(data) FROM " + sqlName(tree + "_node"));
  const std::size_t nodeSize = root.at(0).at(0).toUInt();
  const std::size_t capacity = (nodeSize - 4) / kEntrySize;
  const SqliteFile::Statement addNode = file.prepare("REPLACE INTO " + sqlName(tree + "_node") + " VALUES (?, ?)");
  qint64 last = 1;
  for (quint16 depth = 0; !entries.empty(); ++depth) {
    progress.check();
    const bool isRoot = entries.size() <= capacity;
    tileEntries(entries, capacity);
    std::vector<IndexEntry> nodes;
    std::vector<std::pair<qint64, qint64>> parents;
    for (std::size_t from = 0; from < entries.size(); from += capacity) {
      const std::size_t count = std::min(capacity, entries.size() - from);
      IndexEntry& node = nodes.emplace_back(IndexEntry{isRoot ? 1 : ++last, entries[from].box});
      std::vector<unsigned char> data(nodeSize);
      qToBigEndian<quint16>(isRoot ? depth : 0, data.data());
      qToBigEndian(static_cast<quint16>(count), &data[2]);
      for (std::size_t i = 0; i < count; ++i) {
        const IndexEntry& entry = entries[from + i];
        qToBigEndian(entry.id, &data[4 + kEntrySize * i]);
        for (std::size_t side = 0; side < 4; ++side) {
          qToBigEndian(std::bit_cast<quint32>(entry.box[side]), &data[12 + kEntrySize * i + 4 * side]);
          node.box[side] =
              side % 2 == 0 ? std::min(node.box[side], entry.box[side]) : std::max(node.box[side], entry.box[side]);
        }
        parents.emplace_back(entry.id, node.id);
      }
      sqlite3_bind_int64(addNode.get(), 1, node.id);
      sqlite3_bind_blob(addNode.get(), 2, data.data(), static_cast<int>(data.size()), nullptr);
      file.step(addNode);
    }
    std::ranges::sort(parents);
    RowInserter links(file, "INSERT INTO " + sqlName(tree + (depth == 0 ? "_rowid" : "_parent")), 2, parents.size());
    for (const auto& [child, parent] : parents) {
      links.add(sqlite3_bind_int64, child);
      links.add(sqlite3_bind_int64, parent);
    }
    entries = isRoot ? std::vector<IndexEntry>() : std::move(nodes);
  }
}

}  // namespace

bool suitsBulkFill(const OutputLayer& layer) {
  if (QString(GDALVersionInfo("VERSION_NUM")).toInt() >= GDAL_COMPUTE_VERSION(3, 8, 0)) return false;
  constexpr std::array kPlain{QMetaType::Int, QMetaType::LongLong, QMetaType::Double, QMetaType::Bool,
                              QMetaType::QString};
  if (layer.size() < 20000 || (layer.wkbType() != compat::WkbType::Point && layer.wkbType() != compat::WkbType::PointZ))
    return false;
  const QgsFields fields = layer.fields();
  for (const QgsField& field : fields) {
    if (std::ranges::count(kPlain, static_cast<QMetaType::Type>(field.type())) == 0) return false;
  }
  return fields.lookupField("fid") < 0;
}

void fillGeoPackage(const QString& path, const OutputLayer& layer, const CrsLink& target, const Progress& progress) {
  const SqliteFile file(path);
  // The file is a draft, which a failure throws away.
  file.run("PRAGMA synchronous = OFF");
  file.run("BEGIN");
  const QStringList geometry = file.run("SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns").at(0);
  const std::vector<QStringList> triggers = file.run(
      "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name IN (SELECT table_name FROM "
      "gpkg_geometry_columns)");
  for (const QStringList& trigger : triggers) file.run("DROP TRIGGER " + sqlName(trigger[0]));
  QStringList columns{"_rowid_", sqlName(geometry[1])};
  for (const QString& name : layer.fields().names()) columns << sqlName(name);
  RowInserter rows(file, "INSERT INTO " + sqlName(geometry[0]) + " (" + columns.join(',') + ')',
                   static_cast<int>(columns.size()), layer.size());
  BulkSink sink(rows, geometry[2].toInt());
  layer.writeTo(sink, target, progress, false);

  QStringList tables;
  for (const QStringList& row : file.run("SELECT name FROM sqlite_master WHERE type = 'table'")) tables << row[0];
  const auto edge = [&](std::size_t i) { return QString::number(sink.extent[i], 'g', 17); };
  if (!sink.entries.empty())
    file.run(QString("UPDATE gpkg_contents SET min_x = %1, max_x = %2, min_y = %3, max_y = %4")
                 .arg(edge(0), edge(1), edge(2), edge(3)));
  if (tables.contains("gpkg_ogr_contents"))
    file.run("UPDATE gpkg_ogr_contents SET feature_count = " + QString::number(layer.size()));
  if (const QString tree = "rtree_" + geometry[0] + '_' + geometry[1]; tables.contains(tree))
    packIndex(file, tree, std::move(sink.entries), progress);
  for (const QStringList& trigger : triggers) file.run(trigger[1]);
  file.run("COMMIT");
}

}  // namespace geoelectric
