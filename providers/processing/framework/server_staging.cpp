#include "providers/processing/framework/server_staging.h"

#include <QDateTime>
#include <QUuid>
#include <algorithm>
#include <set>

#include <qgsabstractdatabaseproviderconnection.h>
#include <qgsdatasourceuri.h>
#include <qgsfeaturestore.h>
#include <qgsprocessingcontext.h>
#include <qgsprovidermetadata.h>
#include <qgsproviderregistry.h>
#include <qgsvectordataprovider.h>
#include <qgsvectorlayer.h>
#include <qgsvectorlayerexporter.h>

#include "providers/layers/notes.h"

namespace geoelectric {
namespace {

/// The second at which the draft was begun follows.
constexpr const char* kDraftTable = "geoelectric_draft_";

QString serverName(QString name) {
  return '"' + name.replace('"', "\"\"") + '"';
}

/// Runs `work`, and names the output and its table in any error. The URI is not shown, as it may hold a password.
template <typename Work>
void onServer(const PendingLayer& pending, const Work& work) {
  const QgsDataSourceUri uri(pending.destination->uri);
  namingFailures(msg::tr("%1 could not be written to table \"%2\" of %3", pending.name(), uri.table(),
                         uri.database().isEmpty() ? uri.service() : uri.database()),
                 work);
}

/// The keys that rows came with may repeat, as they do after a merge. The server then gives new ones.
OutputLayer withUsableKey(OutputLayer layer, const QString& key) {
  const std::vector<QString> values = layer.texts(key);
  const std::set<QString> distinct(values.begin(), values.end());
  const std::vector<double> numbers = layer.numbers(key);
  if (distinct.size() < values.size() || std::ranges::any_of(numbers, [](double value) { return std::isnan(value); }))
    layer.retireKey(key);
  return layer;
}

void exportTable(const PendingLayer& pending, const QString& uri, const Progress& progress) {
  const OutputLayer layer = withUsableKey(pending.layer, QgsDataSourceUri(uri).keyColumn().remove('"'));
  QgsVectorLayerExporter exporter(uri, pending.destination->provider, layer.fields(), layer.wkbType(),
                                  pending.target.crs(), true, pending.destination->definition.createOptions);
  if (exporter.errorCode() != Qgis::VectorExportResult::Success)
    throw InputError(verbatim(QgsDataSourceUri::removePassword(exporter.errorMessage())));
  layer.writeTo(exporter, pending.target, progress, false);
  if (!exporter.flushBuffer() || exporter.errorCount() > 0) throw InputError(verbatim(exporter.errorMessage()));
}

/// All the rows go in one call, which is one transaction.
void appendToTable(const PendingLayer& pending, QgsProcessingContext& context) {
  const Destination& destination = *pending.destination;
  QgsVectorLayer table(destination.uri, {}, destination.provider,
                       QgsVectorLayer::LayerOptions(context.transformContext(), false));
  if (!table.isValid()) throw InputError(msg::tr("there is no such table to add rows to"));
  QgsRemappingSinkDefinition remapping = destination.definition.remappingDefinition();
  remapping.setSourceCrs(pending.target.crs());
  remapping.setDestinationCrs(table.crs());
  remapping.setDestinationWkbType(table.wkbType());
  remapping.setDestinationFields(table.fields());
  QgsFeatureStore store;
  QgsRemappingProxyFeatureSink sink(remapping, &store);
  QgsExpressionContext variables = context.expressionContext();
  variables.setFields(pending.layer.fields());
  sink.setExpressionContext(variables);
  sink.setTransformContext(context.transformContext());
  pending.layer.writeTo(sink, pending.target, {}, false);
  QgsFeatureList rows = store.features();
  if (!table.dataProvider()->addFeatures(rows)) throw InputError(verbatim(table.dataProvider()->errors().join("; ")));
}

}  // namespace

class ServerStaging::Postgres {
 public:
  explicit Postgres(const QString& uri) {
    if (QgsProviderMetadata* provider = QgsProviderRegistry::instance()->providerMetadata("postgres"))
      connection_.reset(static_cast<QgsAbstractDatabaseProviderConnection*>(provider->createConnection(uri, {})));
    if (!connection_) throw InputError(msg::tr("this QGIS cannot reach PostgreSQL"));
    // Those of a run that was killed. No run writes for a day.
    for (const QVariantList& row : connection_->executeSql(
             QString("SELECT format('%I.%I', schemaname, tablename) FROM pg_tables WHERE tableowner = current_user AND "
                     "substring(tablename FROM '^%1([0-9]{10})_[0-9a-f]{12}$')::bigint < %2")
                 .arg(kDraftTable)
                 .arg(QDateTime::currentDateTime().addDays(-1).toSecsSinceEpoch())))
      drop(row.value(0).toString());
  }
  ~Postgres() {
    for (const QString& draft : drafts_) drop(draft);
  }
  Postgres(const Postgres&) = delete;
  Postgres& operator=(const Postgres&) = delete;

  void add(const PendingLayer& pending, const Progress& progress) {
    QgsDataSourceUri uri(pending.destination->uri);
    const QString table = uri.table();
    const QString schema = uri.schema().isEmpty() ? valueOf("SELECT current_schema()").toString() : uri.schema();
    const QString draft = kDraftTable + QString::number(QDateTime::currentSecsSinceEpoch()) + '_' +
                          QUuid::createUuid().toString(QUuid::Id128).right(12);
    uri.setDataSource(schema, draft, uri.geometryColumn().isEmpty() ? "geom" : uri.geometryColumn(), {},
                      uri.keyColumn());
    drafts_ << serverName(schema) + '.' + serverName(draft);
    exportTable(pending, uri.uri(false), progress);
    if (const auto rows = valueOf("SELECT count(*) FROM " + drafts_.back()).toULongLong(); rows != pending.layer.size())
      throw InputError(msg::tr("the server kept only %1 of the %2 rows", rows, pending.layer.size()));
    swaps_ += "; DROP TABLE IF EXISTS " + serverName(schema) + '.' + serverName(table) + "; ALTER TABLE " +
              drafts_.back() + " RENAME TO " + serverName(table);
    outputs_ << pending.name();
  }

  void commit() {
    // Statements that are sent together are one transaction. A table that is being edited must not hold it for ever.
    namingFailures(msg::tr("%1 could not take the place of the older table", outputs_.join(", ")),
                   [&] { connection_->executeSql("SELECT set_config('lock_timeout', '20s', true)" + swaps_); });
    drafts_.clear();
  }

 private:
  QVariant valueOf(const QString& query) const { return connection_->executeSql(query).value(0).value(0); }

  void drop(const QString& table) const {
    try {
      connection_->executeSql("DROP TABLE IF EXISTS " + table);
    } catch (const QgsException&) {
      return;  // A later run will
    }
  }

  std::unique_ptr<QgsAbstractDatabaseProviderConnection> connection_;
  QStringList drafts_;
  QStringList outputs_;
  QString swaps_;
};

ServerStaging::ServerStaging(QgsProcessingContext& context) : context_(context) {}

ServerStaging::~ServerStaging() = default;

void ServerStaging::add(const PendingLayer& pending, const Progress& progress) {
  const Destination& destination = *pending.destination;
  if (destination.provider != "postgres" || destination.appends) {
    pending.layer.requireOnMap(pending.target);
    return late_.push_back(&pending);
  }
  onServer(pending, [&] {
    const QString server = QgsDataSourceUri(destination.uri).connectionInfo(false);
    if (!databases_.contains(server)) databases_.emplace(server, std::make_unique<Postgres>(server));
    databases_.at(server)->add(pending, progress);
  });
}

void ServerStaging::commit() {
  for (const PendingLayer* pending : late_) {
    onServer(*pending, [&] {
      pending->destination->appends ? appendToTable(*pending, context_)
                                    : exportTable(*pending, pending->destination->uri, {});
    });
  }
  for (const auto& entry : databases_) entry.second->commit();
}

}  // namespace geoelectric
