#pragma once

#include <cstdint>
#include <string_view>

#include "providers/formats/file_survey.h"

namespace geoelectric {

/// In the order of the FORMAT parameter.
enum class SurveyFormat : std::uint8_t {
  Detect,
  Unified,
  Res2dinv,
  Syscal,
  SuperSting,
  Terrameter,
  R2,
  Ubc,
  Table,
  Res3dinv
};

/// By content alone. A layout that is unknown, or known and not supported, is an error that says which.
SurveyFormat detectFormat(std::string_view text);

/// `text` is as decodeText gives it. A file that is cut short or garbled is an error that names the line.
FileSurvey readSurveyText(std::string_view text, SurveyFormat format, const ReadOptions& options);

FileSurvey readUnified(std::string_view text, const ReadOptions& options);
FileSurvey readRes2dinv(std::string_view text, const ReadOptions& options);
FileSurvey readSyscal(std::string_view text, const ReadOptions& options);
FileSurvey readSuperSting(std::string_view text, const ReadOptions& options);
FileSurvey readTerrameter(std::string_view text, const ReadOptions& options);
FileSurvey readR2(std::string_view text, const ReadOptions& options);
FileSurvey readUbc(std::string_view text, const ReadOptions& options);
FileSurvey readPlainTable(std::string_view text, const ReadOptions& options);
FileSurvey readRes3dinv(std::string_view text, const ReadOptions& options);

/// Whether the text starts with the header of a RES3DINV file.
bool isRes3dinv(std::string_view text);

/// Adds the values of a DCIP2D IP file to the readings at the same positions.
void addUbcIp(FileSurvey& survey, std::string_view text, const ReadOptions& options);

}  // namespace geoelectric
