#pragma once

#include <string>
#include <string_view>

namespace geoelectric {

/// The likeliest encoding of text that is not UTF-8, by the name that GDAL knows it by.
std::string guessEncoding(std::string_view bytes);

}  // namespace geoelectric
