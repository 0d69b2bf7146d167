#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <string>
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

/// The same survey from more instruments. Where the format has IP, each reading has 6 mV/V or mrad.
inline constexpr std::array<SampleFile, 7> kInstrumentSamples{{
    {"lippmann",
     "* Data file >a.tx0<\n* Electrode [  1] x y z (m) = 0.0 0.0 0.0\n* Electrode [  2] x y z (m) = 2.0 0.0 0.0\n"
     "* Electrode [  3] x y z (m) = 4.0 0.0 0.0\n* Electrode [  4] x y z (m) = 6.0 0.0 0.0\n"
     "* Electrode [  5] x y z (m) = 8.0 0.0 0.0\n* Electrode [  6] x y z (m) = 10.0 0.0 0.0\n1 0.5\n"
     "* num A B M N rho phi U I\n* Ohmm mrad V mA\n1 1 4 2 3 25.133 6.0 0.2 100\n2 2 5 3 4 50.265 6.0 0.4 100\n"
     "3 3 6 4 5 62.832 6.0 0.5 100\n"},
    {"ares",
     "Electrode distance: 2.0 m\nIP windows:\t20\t20\t40 ms\nMeasured data:\n"
     "C1[el]\tC2[el]\tP1[el]\tP2[el]\tArray\tU[mV]\tI[mA]\tAppRes[Ohmm]\tIP1[mV/V]\tIP1-dev\tIP2[mV/V]\tIP3[mV/V]\n"
     "0\t3\t1\t2\tWN\t200.0\t100\t25.133\t10\t1\t6\t4\n1\t4\t2\t3\tWN\t400.0\t100\t50.265\t10\t1\t6\t4\n"
     "2*1\t5\t3\t4\tWN\t500.0\t100\t62.832\t10\t1\t6\t4\n"},
    {"das",
     "#SXcale 2.0\n#TW01 20\n#TW02 40\n#elec_start\n001,01 0 0 0\n001,02 1 0 0\n001,03 2 0 0\n002,01 3 0 0\n002,02 4 0 "
     "0\n"
     "002,03 5 0 0\n002,04 6 0 0\n#elec_end\n#data_res_col= 11\n#data_ip_wind_col= 12\n#data_start\n"
     "1 1,1 2,1 1,2 1,3 0 2.0 10 0.1 4 0.1\n2 1,2 2,2 1,3 2,1 0 4.0 10 0.1 4 0.1\n3 1,3 2,3 2,1 2,2 0 5.0 10 0.1 4 "
     "0.1\n#data_end\n"},
    {"geotom",
     "//- settings\n2.0\n1\n3\n0\n1\nPhase\nmrad\n0 0\n0.0 2.0 25.133 6 ; 100 200.0 0.1\n2.0 2.0 50.265 6 ; 100 400.0 "
     "0.1\n"
     "4.0 2.0 62.832 6 ; 100 500.0 0.1\n0\n0\n"},
    {"e4d",
     "6\n1 0.0 0 0 1\n2 2.0 0 0 1\n3 4.0 0 0 1\n4 6.0 0 0 1\n5 8.0 0 0 1\n6 10.0 0 0 1\n3\n1 1 4 2 3 2.0 0.1 0.006 "
     "0.001\n"
     "2 2 5 3 4 4.0 0.1 0.006 0.001\n3 3 6 4 5 5.0 0.1 0.006 0.001\n"},
    {"urf",
     ";A comment\nunit:meters\n:Geometry\n11,0,0,0\n12,2,0,0\n13,4,0,0\n14,6,0,0\n15,8,0,0\n16,10,0,0\n:Measurements\n"
     "11,14,12,13,2.0,100,0.1,6\n12,15,13,14,4.0,100,0.1,6\n13,16,14,15,5.0,100,0.1,6\n"},
    {"geosoft",
     "Title\nLINE:1200N ARRAY:GRAD DIPOLE:2.0 UNITS:M T=40,20,20,40\nT1X T2X R1X R2X C1Y C2Y P1Y P2Y I Vp Res IP01 "
     "IP02 IP03\n"
     "0 6 2 4 1200 1200 1200 1200 0.1 200.0 25.133 10 6 4\n2 8 4 6 1200 1200 1200 1200 0.1 400.0 50.265 10 6 4\n"
     "4 10 6 8 1200 1200 1200 1200 0.1 500.0 62.832 10 6 4\n"},
}};

/// Other kinds of file, as seeds for damage.
inline constexpr std::array<SampleFile, 9> kOtherSamples{{
    {"crtomo", "2 T\n10004 20003 4 -5 0.02 0.1\n20005 30004 2 -6 0.02 0.1\n1 1\n"},
    {"ubc3d", "0 0 1 0 30 1 1\n0 10 1 0 20 1 1.5 0.1\n10 0 1 10 30 1 1\n10 10 1 10 20 1 2.5 0.1\n"},
    {"aarhus",
     "/CoordinatesystemEpsg 32632\n/NumElect XA XB XM XN UTMxA UTMyA Rho InUse IP 1_center IP 1_width IP 1_data IP "
     "1_inUse\n4 0 3 1 2 500000 10 100 1 0.02 0.02 9 1\n4 1 4 2 3 500001 10 100 0 0.02 0.02 9 0\n0\n"},
    {"spectral",
     "#SJ\n#elec_start\n1,1 0 0 0\n1,2 1 0 0\n1,3 2 0 0\n1,4 3 0 0\n#elec_end\n#data_res_col= 15\n#data_ip_wind_col= "
     "12, 17\n#data_start\n! Frequency = 9 Hz Frequency = 1 Hz\n1 1,1 1,4 1,2 1,3 * * out of range * * 5 0.1 -8 0.1 "
     "100\n2 1,4 1,1 1,3 1,2 5 0.1 -9 0.1 100 5 0.1 -8 0.1 100\n#data_end\n"},
    {"pole",
     "T\nLINE:5E ARRAY:PLDP UNITS:M T2X:90 T2Y:0 T=10,20,80\nT1Y T2Y R1Y R2Y Vp I [0] [1]\n0 * 1 2 90 1 5 2\n1 * 2 3 "
     "90 1 5 *\n"},
    {"soundings",
     "VES 1\nstation,x,y,AB/2 (m),MN,K,R1,R2,eta "
     "(%)\nS1,0,0,2,1,11.78,8.5,8.4,1\n,,,4,,49.48,2,2.1,2\nS2,9,9,2,1,11.78,8,8,1\n,,,4,,49.48,2,2,1\n"},
    {"wide", "AB/2;MN/2;10;20\n2;1;10;30\n4;1;11;\n\nnext\na;rhoa\n1;5\n2;6\n"},
    {"dated", "date,A,B,M,N,R\n1.5.2020 9:05,1,4,2,3,5\n2020-06-03T10:00,1,4,2,3,4\n"},
    {"gpx",
     "<gpx><wpt lat=\"50\" lon=\"9\"><ele>1</ele><name>E1</name></wpt><wpt lat=\"50.00009\" "
     "lon=\"9\"><name>E6</name></wpt>"
     "<trk><trkseg><trkpt lat=\"50\" lon=\"9\"/><trkpt lat=\"51\" lon=\"9\"/></trkseg></trk></gpx>"},
}};

/// The sample survey as a binary Syscal file with two IP windows. `extension` 0 to 3 sets the length of its records.
inline std::string sampleSyscalBinary(char extension = 3) {
  std::string bytes("\x02\0\0\x80\x08SYSCAL Pro", 15);
  bytes.resize(1029);
  float x = 0;
  for (const float resistance : {2.0F, 4.0F, 5.0F}) {
    std::string record(extension == 3 ? 304 : extension == 2 ? 296 : extension == 1 ? 280 : 248, '\0');
    record[2] = extension;
    for (const auto& [at, value] : {std::pair(16U, x),
                                    {20U, x + 6},
                                    {24U, x + 2},
                                    {28U, x + 4},
                                    {68U, 100 * resistance},
                                    {72U, 100.0F},
                                    {76U, 12.566371F * resistance},
                                    {80U, 6.0F},
                                    {88U, 20.0F},
                                    {92U, 40.0F},
                                    {168U, 10.0F},
                                    {172U, 4.0F}}) {
      for (unsigned i = 0; i < 4; ++i) record[at + i] = static_cast<char>(std::bit_cast<std::uint32_t>(value) >> 8 * i);
    }
    bytes += record;
    x += 2;
  }
  return bytes;
}

}  // namespace geoelectric::testing
