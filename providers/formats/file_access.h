#pragma once

#include <filesystem>
#include <string>

namespace geoelectric {

/// Names are UTF-8 throughout, but Windows would read a plain string in the user's code page.
inline std::filesystem::path filePath(const std::string& name) {
  return std::u8string(name.begin(), name.end());
}

/// Whether replacing the file now would fail, or would lose another program's work. Windows refuses while anyone has
/// it open, this process included. Other systems allow it, so there it means that another process has locked the file,
/// as SQLite and office programs do.
bool isHeldElsewhere(const std::string& name);

}  // namespace geoelectric
