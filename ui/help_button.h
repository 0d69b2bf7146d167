#pragma once

#include <QString>

class QPushButton;

namespace geoelectric {

/// Opens the page made from docs/`page`.md in the browser.
void openHelpPage(const QString& page);

QPushButton* newHelpButton(const QString& page);

}  // namespace geoelectric
