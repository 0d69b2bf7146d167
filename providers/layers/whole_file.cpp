#include "providers/layers/whole_file.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>
#include <QUuid>
#include <cerrno>
#include <system_error>

#include <cpl_conv.h>
#include <cpl_error.h>
#include <cpl_string.h>
#include <cpl_vsi.h>

#include "providers/layers/notes.h"

namespace geoelectric {
namespace {

bool isOutOfRoom() {
  return errno == ENOSPC || errno == EFBIG;
}

void writeVirtualFile(const QString& path, std::string_view content) {
  const GdalFailures failures;
  VSILFILE* file = VSIFOpenExL(path.toUtf8().constData(), "wb", TRUE);
  const bool isWritten = file && VSIFWriteL(content.data(), 1, content.size(), file) == content.size();
  const bool isClosed = file && VSIFCloseL(file) == 0;
  failures.check();
  if (!isWritten || !isClosed) throw InputError(msg::tr("%1 did not take all of its %2 bytes", path, content.size()));
}

}  // namespace

void writeWholeFile(const QString& path, std::string_view content) {
  if (path.startsWith("/vsi")) return writeVirtualFile(path, content);
  errno = 0;
  QSaveFile file(path);
  bool isWritten = file.open(QIODevice::WriteOnly | QIODevice::Unbuffered);
  // A disk takes what it has room for, and says why only at the next write.
  while (isWritten && !content.empty()) {
    const qint64 taken = file.write(content.data(), static_cast<qint64>(content.size()));
    isWritten = taken > 0;
    if (isWritten) content.remove_prefix(static_cast<std::size_t>(taken));
  }
  // commit() may not notice that its own flush has failed.
  if (!isWritten || !file.flush() || !file.commit()) throw refusedWrite(file.errorString().toStdString());
}

InputError refusedWrite(const std::string& reported) {
  return InputError(msg::tr("%1; check the free space and any limit on the size of files, or choose another folder",
                            isOutOfRoom() ? std::generic_category().message(errno) : reported));
}

bool existsForGdal(const QString& path) {
  VSIStatBufL status;
  return VSIStatExL(path.toUtf8().constData(), &status, VSI_STAT_EXISTS_FLAG) == 0;
}

MemoryFolder::MemoryFolder() : path_("/vsimem/geoelectric-" + QUuid::createUuid().toString(QUuid::Id128)) {
  VSIMkdir(path_.toUtf8().constData(), 0755);
}

MemoryFolder::~MemoryFolder() {
  VSIRmdirRecursive(path_.toUtf8().constData());
}

QString MemoryFolder::pathLike(const QString& path) const {
  return path_ + '/' + QFileInfo(path).fileName();
}

void MemoryFolder::load(const QStringList& paths) const {
  QStringList loaded;
  for (const QString& path : paths) {
    // Where names ignore case, one file answers to two of them.
    if (!existsForGdal(path) || loaded.contains(path, Qt::CaseInsensitive)) continue;
    loaded << path;
    const auto copy = QFileInfo(path).isDir() ? CPLCopyTree : CPLCopyFile;
    if (copy(pathLike(path).toUtf8().constData(), path.toUtf8().constData()) != 0)
      throw InputError(msg::tr("%1 could not be read; close it in other programs, or choose another file", path));
  }
}

void MemoryFolder::saveBeside(const QString& path) const {
  const CPLStringList names(VSIReadDirRecursive(path_.toUtf8().constData()));
  for (int i = 0; i < names.size(); ++i) {
    const QString name = QString::fromUtf8(names[i]);
    if (name.endsWith('/')) continue;
    vsi_l_offset size = 0;
    const GByte* bytes = VSIGetMemFileBuffer((path_ + '/' + name).toUtf8().constData(), &size, FALSE);
    const QString target = path.left(path.lastIndexOf('/') + 1) + name;
    if (name.contains('/') && !target.startsWith("/vsi")) QDir().mkpath(QFileInfo(target).path());
    writeWholeFile(target, std::string_view(reinterpret_cast<const char*>(bytes), size));
  }
}

GdalFailures::GdalFailures() {
  errno = 0;
  CPLPushErrorHandlerEx(
      [](CPLErr kind, CPLErrorNum, const char* text) {
        auto& first = *static_cast<Message*>(CPLGetErrorHandlerUserData());
        if (kind >= CE_Failure && first.empty()) first = isOutOfRoom() ? refusedWrite(text).message() : verbatim(text);
      },
      &first_);
}

GdalFailures::~GdalFailures() {
  CPLPopErrorHandler();
}

void GdalFailures::require(bool succeeded) const {
  check();
  if (!succeeded) throw InputError(verbatim(CPLGetLastErrorMsg()));
}

void GdalFailures::check() const {
  if (!first_.empty()) throw InputError(first_);
}

}  // namespace geoelectric
