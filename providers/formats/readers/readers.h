#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "providers/formats/file_survey.h"
#include "providers/formats/readers/file_start.h"
#include "providers/formats/readers/format_list.h"

namespace geoelectric {

struct SurveyReader {
  std::string_view name;  ///< As the FORMAT parameter shows it
  FileSurvey (*read)(std::string_view content, const ReadOptions& options) = nullptr;
  /// By marks that no other format has. Those without any are told apart in detection.cpp.
  bool (*recognises)(const FileStart& start) = nullptr;
  /// Of a binary format, which is given the file's bytes and not its text.
  bool (*recognisesBytes)(std::string_view bytes) = nullptr;
};

#define GEOELECTRIC_ENUMERATOR(name) name,
enum class SurveyFormat : std::uint8_t { Detect, GEOELECTRIC_SURVEY_FORMATS(GEOELECTRIC_ENUMERATOR) };
#undef GEOELECTRIC_ENUMERATOR

#define GEOELECTRIC_DECLARATION(name) SurveyReader format##name();
GEOELECTRIC_SURVEY_FORMATS(GEOELECTRIC_DECLARATION)
#undef GEOELECTRIC_DECLARATION

/// One for each format after Detect.
std::span<const SurveyReader> surveyReaders();

/// What the functions below take: the bytes of a binary format as they are, and any other file as by textOfFile.
std::string surveyContent(std::string bytes, const std::string& encoding = {});

/// By content alone. A layout that is unknown, or known and not supported, is an error that says which.
SurveyFormat detectFormat(std::string_view text);

/// A file that is cut short or garbled is an error that names the line.
FileSurvey readSurveyText(std::string_view text, SurveyFormat format, const ReadOptions& options);

// Readers that others build on.
FileSurvey readRes2dinv(std::string_view text, const ReadOptions& options);
FileSurvey readRes3dinv(std::string_view text, const ReadOptions& options);

/// Whether the text starts with the header of a RES3DINV file.
bool isRes3dinv(std::string_view text);

/// Whether a line holds the headings of a sounding table.
bool headsSoundings(std::string_view line);

/// Adds the values of a DCIP2D IP file to the readings at the same positions.
void addUbcIp(FileSurvey& survey, std::string_view text, const ReadOptions& options);

}  // namespace geoelectric
