#include "ui/help_button.h"

#include <QDesktopServices>
#include <QPushButton>

#include "providers/processing/framework/help_pages.h"

namespace geoelectric {

void openHelpPage(const QString& page) {
  QDesktopServices::openUrl(helpPage(page));
}

QPushButton* newHelpButton(const QString& page) {
  auto* button = new QPushButton(QObject::tr("Help"));
  button->setObjectName("help");
  QObject::connect(button, &QPushButton::clicked, button, [page] { openHelpPage(page); });
  return button;
}

}  // namespace geoelectric
