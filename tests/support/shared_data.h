#pragma once

#include <filesystem>
#include <string>

#include <gtest/gtest.h>

namespace geoelectric::testing {

/// A made-up input or a synthetic reference in tests/data.
inline std::string dataFile(const std::string& relative) {
  return GEOELECTRIC_SOURCE_DIR "/tests/data/" + relative;
}

/// A file of the public field data, which lie beside the checkout and are not part of it.
inline std::string sharedFile(const std::string& relative) {
  return (std::filesystem::path(GEOELECTRIC_SOURCE_DIR).parent_path() / "shared" / relative).string();
}

}  // namespace geoelectric::testing

#define SKIP_WITHOUT_SHARED_DATA()                                              \
  if (!std::filesystem::exists(geoelectric::testing::sharedFile("field-data"))) \
  GTEST_SKIP() << "the field data in ../shared are absent"
