#pragma once

#include "providers/formats/readers/file_start.h"

namespace geoelectric {

// Formats that are known and not read. Each is refused by name, so that no other reader takes it.

/// Throws for a file with the keywords of such a format.
void refuseOtherFormats(const FileStart& start);

}  // namespace geoelectric
