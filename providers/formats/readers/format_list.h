#pragma once

// Every format that is read, in the order of the FORMAT parameter, so a new one goes last. For the name X, a file of
// this folder defines `SurveyReader formatX()`.
#define GEOELECTRIC_SURVEY_FORMATS(FORMAT) \
  FORMAT(Unified)                          \
  FORMAT(Res2dinv)                         \
  FORMAT(Syscal)                           \
  FORMAT(SuperSting)                       \
  FORMAT(Terrameter)                       \
  FORMAT(R2)                               \
  FORMAT(Ubc)                              \
  FORMAT(Table)                            \
  FORMAT(Res3dinv)                         \
  FORMAT(Soundings)                        \
  FORMAT(SyscalBinary)                     \
  FORMAT(Lippmann)                         \
  FORMAT(Ares)                             \
  FORMAT(Das)                              \
  FORMAT(Geotom)                           \
  FORMAT(E4d)                              \
  FORMAT(Urf)                              \
  FORMAT(Geosoft)                          \
  FORMAT(Crtomo)                           \
  FORMAT(Ubc3d)                            \
  FORMAT(Aarhus)
