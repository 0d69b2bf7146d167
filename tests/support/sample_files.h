#pragma once

#include <array>
#include <string_view>

namespace geoelectric::testing {

/// One small survey in every format: Wenner readings of 2, 4 and 5 Ω on six electrodes 2 m apart.
struct SampleFile {
  std::string_view name;
  std::string_view text;
};

inline constexpr std::array<SampleFile, 9> kSampleSurveys{{
    {"unified",
     "6 # electrodes\n# x z\n0.0 0.0\n2.0 0.0\n4.0 0.0\n6.0 0.0\n8.0 0.0\n10.0 0.0\n3\n# a b m n u/mV i/mA\n1 4 2 3 "
     "200.0 100.0\n2 5 3 4 400.0 100.0\n3 6 4 5 500.0 100.0\n0\n"},
    {"res2dinv-1",
     "Title\n2.0\n1\n3\n1\n0\n3.0 2.0 25.13274123\n5.0 2.0 50.26548246\n7.0 2.0 62.83185307\n0\n0\n0\n0\n"},
    {"res2dinv-11",
     "Title\n2.0\n11\n0\nType of measurement\n1\n3\n1\n0\n4 0.0 0 6.0 0 2.0 0 4.0 0 2.0\n4 2.0 0 8.0 0 4.0 0 6.0 0 "
     "4.0\n4 4.0 0 10.0 0 6.0 0 8.0 0 5.0\n0\n0\n"},
    {"syscal",
     "El-array\tSpa.1\tSpa.2\tSpa.3\tSpa.4\tRho\tDev.\tM\tVp\tIn\nWenner "
     "a\t0.0\t6.0\t2.0\t4.0\t25.13\t0.1\t0.0\t200.0\t100.0\n"
     "Wenner a\t2.0\t8.0\t4.0\t6.0\t50.27\t0.1\t0.0\t400.0\t100.0\nWenner "
     "a\t4.0\t10.0\t6.0\t8.0\t62.83\t0.1\t0.0\t500.0\t100.0\n"},
    {"supersting",
     "SuperSting R8\nFirmware Records: 3\nUnit: "
     "meter\n1\tUSER\t20240101\t10:00:00\t2.0\t1\t100\t25.13\tW\t0\t0\t0\t6\t0\t0\t2\t0\t0\t4\t0\t0\n"
     "2\tUSER\t20240101\t10:00:00\t4.0\t1\t100\t50.27\tW\t2\t0\t0\t8\t0\t0\t4\t0\t0\t6\t0\t0\n3\tUSER\t20240101\t10:00:"
     "00\t5.0\t1\t100\t62.83\tW\t4\t0\t0\t10\t0\t0\t6\t0\t0\t8\t0\t0\n"},
    {"terrameter",
     "Filename: x\nProject name: "
     "y\n\nMeasID\tA(x)\tB(x)\tM(x)\tN(x)\tA(adr)\tI(mA)\tU(V)\tVar(%)\n1\t0\t6\t2\t4\t9\t100\t0.2\t0."
     "5\n2\t2\t8\t4\t6\t9\t100\t0.4\t0.5\n"
     "3\t4\t10\t6\t8\t9\t100\t0.5\t0.5\n\n----------\nTime\tMeasID\n"},
    {"r2", "3\n1 2 3 1 4 2.0\n2 3 4 2 5 4.0\n3 4 5 3 6 5.0\n"},
    {"ubc",
     "COMMON_CURRENT\n! comment\n3\n0.0 6.0 1\n2.0 4.0 2.0 0.1\n2.0 8.0 1\n4.0 6.0 4.0 0.1\n4.0 10.0 1\n6.0 8.0 5.0 "
     "0.1\n"},
    {"table",
     "A (m)\tB (m)\tM (m)\tN (m)\tR "
     "(Ohm)\n0.0\t6.0\t2.0\t4.0\t2.0\n2.0\t8.0\t4.0\t6.0\t4.0\n4.0\t10.0\t6.0\t8.0\t5.0\n"},
}};

/// A RES3DINV file of 4 by 2 electrodes, with topography.
inline constexpr std::string_view kSampleGrid =
    "Grid\n4\n2\n5\n5\n1\n2\n0 0 15 0 5 0 10 0 100\n0 5 15 5 5 5 10 5 100\nTopography\n2\n1 2 3 4\n2 3 4 5\n0\n0\n";

}  // namespace geoelectric::testing
