// libFuzzer's entry point for the binary Syscal reader. The input is the file without the unused end of its header.
#include <cstdint>
#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "tests/support/any_text.h"

using namespace geoelectric::testing;

namespace {

constexpr std::size_t kUsedHeader = 15;
constexpr std::size_t kUnusedHeader = 1029 - kUsedHeader;

}  // namespace

/// Seeds the corpus in $GEOELECTRIC_CORPUS with a file for each length of record.
extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
  if (const char* corpus = std::getenv("GEOELECTRIC_CORPUS")) {
    for (const int extension : {0, 2, 3})
      std::ofstream(std::filesystem::path(corpus) / geoelectric::concat("syscal-", extension), std::ios::binary)
          << sampleSyscalBinary(static_cast<char>(extension)).erase(kUsedHeader, kUnusedHeader);
  }
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  constexpr std::size_t kColeTable = 768000;
  std::string bytes(data, data + size);
  if (size > kUsedHeader)
    bytes.insert(kUsedHeader, kUnusedHeader + (data[0] == 3 || data[0] == 4 ? kColeTable : 0), '\0');
  parseAnyBytes(bytes, kDetectingParser + static_cast<unsigned>(geoelectric::SurveyFormat::SyscalBinary),
                size > 4 && data[4] % 2 == 1);
  return 0;
}
