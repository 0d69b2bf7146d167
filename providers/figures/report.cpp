#include "providers/figures/report.h"

#include <QBuffer>

#include "providers/figures/figure_file.h"

namespace geoelectric {
namespace {

constexpr const char* kStyleSheet =
    "body{font:15px/1.45 sans-serif;color:#222;background:#fff;max-width:960px;margin:2em auto;padding:0 1em}"
    "h2{border-bottom:1px solid #ccc;margin-top:1.6em;break-after:avoid}img{max-width:100%;break-inside:avoid}"
    "table{border-collapse:collapse;margin:.6em 0}td,th{border-bottom:1px solid #ddd;padding:.2em .9em .2em 0;"
    "text-align:left;overflow-wrap:anywhere}tr{break-inside:avoid}"
    ".warnings{background:#fff4d6;border-left:4px solid #e6a700;padding:.6em 2em}";

QString element(const QString& tag, const QString& text) {
  return '<' + tag + '>' + text.toHtmlEscaped() + "</" + tag + '>';
}

QString elements(const QString& tag, const QStringList& texts) {
  QString html;
  for (const QString& text : texts) html += element(tag, text);
  return html;
}

}  // namespace

void Report::addHeading(const QString& text) {
  html_ += element("h2", text) + '\n';
}

void Report::addText(const QString& text) {
  html_ += element("p", text) + '\n';
}

void Report::addList(const QStringList& items, bool asWarnings) {
  if (!items.isEmpty()) html_ += (asWarnings ? "<ul class=\"warnings\">" : "<ul>") + elements("li", items) + "</ul>\n";
}

void Report::addTable(const QStringList& header, const std::vector<QStringList>& rows) {
  html_ += "<table>";
  if (!header.isEmpty()) html_ += "<thead><tr>" + elements("th", header) + "</tr></thead>\n";
  for (const QStringList& row : rows) html_ += "<tr>" + elements("td", row) + "</tr>\n";
  html_ += "</table>\n";
}

void Report::addFigure(const Figure& figure) {
  QBuffer png;
  png.open(QIODevice::WriteOnly);
  renderFigure(figure, 1.5).save(&png, "PNG");
  QStringList titles;
  for (const Plot& plot : figure) titles << plot.title;
  html_ += QString("<p><img width=\"%1\" alt=\"").arg(kFigureWidth) + titles.join("; ").toHtmlEscaped() +
           "\" src=\"data:image/png;base64," + png.data().toBase64() + "\"/></p>\n";
}

void Report::appendPage(const QString& page) {
  html_ += page.section("<body>", 1).section("</body>", 0, 0);
}

QString Report::page(const QString& title) const {
  return "<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\"/>" + element("title", title) + "<style>" + kStyleSheet +
         "</style></head>\n<body>" + element("h1", title) + '\n' + html_ + "</body></html>\n";
}

}  // namespace geoelectric
