#pragma once

#include <QString>
#include <memory>

class QgisInterface;

namespace geoelectric {

/// The menu, toolbar, docks and drop handler, for as long as this lives. `folder` holds the plugin's files.
class Desktop {
 public:
  Desktop(QgisInterface& qgis, const QString& folder);
  ~Desktop();
  Desktop(const Desktop&) = delete;
  Desktop& operator=(const Desktop&) = delete;

  /// Whether the window has them already, perhaps from another copy of the library.
  static bool isShownIn(QgisInterface& qgis);

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace geoelectric
