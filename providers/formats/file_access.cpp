#include "providers/formats/file_access.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <cerrno>
#include <cstdlib>
#include <optional>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace geoelectric {

#ifdef _WIN32

bool isHeldElsewhere(const std::string& name) {
  // Renaming needs the right to delete.
  const HANDLE file =
      CreateFileW(filePath(name).c_str(), DELETE, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr,
                  OPEN_EXISTING, FILE_FLAG_OPEN_REPARSE_POINT, nullptr);
  if (file == INVALID_HANDLE_VALUE) return GetLastError() == ERROR_SHARING_VIOLATION;
  CloseHandle(file);
  return false;
}

#else

namespace {

std::optional<int> ownDescriptorOf(const struct stat& file) {
  std::error_code error;
  for (std::filesystem::directory_iterator entry("/dev/fd", error), end; entry != end; entry.increment(error)) {
    const int descriptor = std::atoi(entry->path().filename().c_str());
    struct stat other {};
    if (fstat(descriptor, &other) == 0 && other.st_dev == file.st_dev && other.st_ino == file.st_ino) return descriptor;
  }
  return std::nullopt;
}

bool isLockedByAnotherProcess(int descriptor) {
  struct flock whole {};
  whole.l_type = F_WRLCK;
  whole.l_whence = SEEK_SET;
  return fcntl(descriptor, F_GETLK, &whole) == 0 && whole.l_type != F_UNLCK;
}

}  // namespace

bool isHeldElsewhere(const std::string& name) {
  struct stat file {};
  if (lstat(name.c_str(), &file) != 0 || !S_ISREG(file.st_mode)) return false;
  // Closing any descriptor of a file drops all the locks that this process has on it, those of QGIS's layers too.
  if (const std::optional<int> own = ownDescriptorOf(file)) return isLockedByAnotherProcess(*own);
  const int descriptor = open(name.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return false;
  const bool isHeld =
      isLockedByAnotherProcess(descriptor) || (flock(descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK);
  close(descriptor);
  return isHeld;
}

#endif

}  // namespace geoelectric
