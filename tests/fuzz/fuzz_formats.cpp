// libFuzzer's entry point. The first byte picks the parser, and the rest is the file.
#include <cstdint>
#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "tests/support/any_text.h"

using namespace geoelectric::testing;

/// Seeds the corpus in $GEOELECTRIC_CORPUS with every sample for every parser.
extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
  const char* corpus = std::getenv("GEOELECTRIC_CORPUS");
  for (unsigned parser = 0; corpus && parser < parserCount(); ++parser) {
    for (const SampleFile& sample : allTextSamples())
      std::ofstream(std::filesystem::path(corpus) / geoelectric::concat(sample.name, "-", parser), std::ios::binary)
          << static_cast<char>(parser) << sample.text;
  }
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size > 0) parseAnyBytes(std::string(data + 1, data + size), (data[0] & 0x7FU) % parserCount(), data[0] > 0x7F);
  return 0;
}
