#include "providers/formats/writers/vtk_writer.h"

#include <iomanip>
#include <locale>
#include <map>
#include <sstream>

namespace geoelectric {
namespace {

constexpr int kVtkHexahedron = 12;

struct SharedCorners {
  std::vector<std::array<double, 3>> points;
  std::vector<std::size_t> indices;  ///< Eight for each block

  explicit SharedCorners(const BlockModel& model) {
    std::map<std::array<double, 3>, std::size_t> known;
    for (const std::array<SpacePoint, 8>& block : model.blocks) {
      for (const SpacePoint& corner : block) {
        const auto [entry, isNew] = known.try_emplace({corner.x, corner.y, corner.z}, points.size());
        if (isNew) points.push_back(entry->first);
        indices.push_back(entry->second);
      }
    }
  }
};

}  // namespace

std::string writeVtk(const BlockModel& model, bool asXml) {
  const SharedCorners corners(model);
  const std::size_t count = model.blocks.size();
  std::ostringstream out;
  out.imbue(std::locale::classic());
  const auto begin = [&](const std::string& xml, const auto&... legacy) {
    if (asXml)
      out << "<DataArray format=\"ascii\" " << xml << ">\n";
    else
      (out << ... << legacy) << '\n';
  };
  const auto end = [&](const char* xml) { out << (asXml ? "</DataArray>\n" : "") << (asXml ? xml : ""); };

  if (asXml) {
    out << "<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"0.1\">\n<UnstructuredGrid>\n"
        << "<Piece NumberOfPoints=\"" << corners.points.size() << "\" NumberOfCells=\"" << count << "\">\n<Points>\n";
  } else {
    out << "# vtk DataFile Version 3.0\nGeoelectric Toolbox\nASCII\nDATASET UNSTRUCTURED_GRID\n";
  }
  // Single precision would round a northing to half a metre.
  begin(R"(type="Float64" NumberOfComponents="3")", "POINTS ", corners.points.size(), " double");
  for (const auto& [x, y, z] : corners.points) out << std::setprecision(12) << x << ' ' << y << ' ' << z << '\n';
  end("</Points>\n<Cells>\n");
  begin(R"(type="Int64" Name="connectivity")", "CELLS ", count, ' ', 9 * count);
  for (std::size_t i = 0; i < corners.indices.size(); ++i)
    out << (i % 8 == 0 && !asXml ? "8 " : "") << corners.indices[i] << (i % 8 == 7 ? '\n' : ' ');
  end("");
  if (asXml) {
    begin(R"(type="Int64" Name="offsets")", "");
    for (std::size_t i = 1; i <= count; ++i) out << 8 * i << '\n';
    end("");
  }
  begin(R"(type="UInt8" Name="types")", "CELL_TYPES ", count);
  for (std::size_t i = 0; i < count; ++i) out << kVtkHexahedron << '\n';
  end("</Cells>\n<CellData>\n");
  // A legacy reader takes only the first of several SCALARS unless told otherwise, but every array of a FIELD.
  if (!asXml) out << "CELL_DATA " << count << "\nFIELD values " << model.fields.size() << '\n';
  for (const auto& [name, values] : model.fields) {
    begin(R"(type="Float64" Name=")" + name + '"', name, " 1 ", count, " double");
    for (const double value : values) out << std::setprecision(7) << value << '\n';
    end("");
  }
  if (asXml) out << "</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n";
  return out.str();
}

}  // namespace geoelectric
