// Columns of dates and clock times, and hours in the names of files.
#include <gmock/gmock.h>

#include "providers/formats/dates.h"
#include "providers/formats/time_column.h"

namespace geoelectric::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

using TimeCells = std::vector<std::string>;

BookTimes bookTimesOf(const TimeCells& cells) {
  return readBookTimes(cells, TimeCells(cells.size()), std::vector<std::int64_t>(cells.size()));
}

std::vector<SurveyDate> datesOfNames(const TimeCells& names) {
  std::vector<DateSources> sources;
  sources.reserve(names.size());
  for (const std::string& name : names) sources.push_back({name});
  return dateSurveys(sources);
}

TEST(DateColumns, TheOtherDatesSettleTheOrderOrItIsSaid) {
  for (const TimeCells& cells : {TimeCells{"03/02/2024", "25/01/2024"},
                                 {"02/03/2024", "01/25/2024"},
                                 {"3.2.24", "25.1.24"},
                                 {"3-Feb-24", "25 January 2024"},
                                 {"03022024", "25012024"},
                                 {"2024-02-03", "25/01/2024"},
                                 {"03/02/2024 1:00 PM", "25/01/2024 1:00 PM"}}) {
    const DateColumn column = readDateColumn(cells);
    EXPECT_EQ(column.times[0].substr(0, 10), "2024-02-03") << cells[0];
    EXPECT_EQ(column.times[1].substr(0, 10), "2024-01-25") << cells[1];
    EXPECT_EQ(column.ambiguity, Message()) << cells[0];
  }
  EXPECT_THAT(readDateColumn(TimeCells{"01/02/2024", "01/03/2024"}).ambiguity, HasSubstr("could be 2024-01-02"));
  EXPECT_THAT(readDateColumn(TimeCells{"25/01/2024", "01/26/2024", "02/03/2024"}).ambiguity, HasSubstr("02/03/2024"));
}

TEST(DateColumns, ValuesThatMayHaveWrappedAreQuestioned) {
  for (const TimeCells& cells : {TimeCells{"25.01", "03.02"}, {"23:00", "01:00"}})
    EXPECT_THAT(orderTimes(cells).ambiguity, HasSubstr(cells[1]));
  EXPECT_EQ(orderTimes(TimeCells{"09:00", "14:00"}).ambiguity, Message());
}

TEST(DatesOfFiles, TheOrderThatSuitsAllNamesIsTakenAndALinesNumberIsNoDay) {
  for (const TimeCells& names : {TimeCells{"L1_28122023", "L1_04012024"}, {"L1_122823", "L1_010424"}}) {
    const std::vector<SurveyDate> dates = datesOfNames(names);
    EXPECT_EQ(dates[0].time + dates[0].otherwise, "2023-12-28");
    EXPECT_EQ(dates[1].time + dates[1].otherwise, "2024-01-04");
  }
  const std::vector<SurveyDate> lines = datesOfNames({"L1_Nov2023", "L2_Nov2023"});
  EXPECT_NE(lines[0].series, lines[1].series);
  EXPECT_EQ(lines[0].time, lines[1].time);
}

TEST(DateColumns, TimesAreOrderedByWhatTheySay) {
  for (const TimeCells& cells : {TimeCells{"03/02/2024", "25/01/2024"},
                                 {"01/2024", "12/2023"},
                                 {"April 2024", "March 2024"},
                                 {"day 10", "day 2"},
                                 {"14:00", "9:30"},
                                 {"10", "9.5"},
                                 {"2024-01-25T14:00:00", "2024-01-25T09:00:00"},
                                 {"05/03/2024", "01/02/2024"},
                                 {"1", ""}}) {
    EXPECT_THAT(orderTimes(cells).ranks, ElementsAre(1, 0)) << cells[0];
    // A clock that falls may have passed midnight.
    EXPECT_EQ(orderTimes(cells).ambiguity.empty(), cells[0] != "14:00") << cells[0];
  }
  EXPECT_THAT(orderTimes(TimeCells{"02/05/2024", "04/03/2024"}).ambiguity, HasSubstr("could be"));
  const TimeOrder stages = orderTimes(TimeCells{"before", "after", "before"});
  EXPECT_THAT(stages.ranks, ElementsAre(0, 1, 0));
  EXPECT_THAT(stages.ambiguity, HasSubstr("\"before\" first"));
}

TEST(BookClocks, NeedNoColons) {
  for (const TimeCells& cells : {TimeCells{"095000", "095500", "100000", "100500"},
                                 {"95000", "95500", "100000", "100500"},
                                 {"950", "955", "1000", "1005"},
                                 {"0150", "0155", "0200", "0205"},
                                 {"9.5", "9.55", "10", "10.05"},
                                 {"9h50", "9h55", "10h00", "10h05"},
                                 {"20240501235000", "20240501235500", "20240502000000", "20240502000500"},
                                 {"30 Apr 2024 23:50", "30 Apr 2024 23:55", "1 May 2024 0:00", "1 May 2024 0:05"}}) {
    const std::vector<double> times = bookTimesOf(cells).values;
    EXPECT_THAT(times, ElementsAre(times[0], times[0] + 300, times[0] + 600, times[0] + 900)) << cells[0];
  }
  for (const TimeCells& cells :
       {TimeCells{"0", "50", "100"}, {"9.5", "9.75", "10"}, {"9", "9.5", "10"}, {"45000", "46800", "48600"}})
    EXPECT_FALSE(bookTimesOf(cells).clock) << cells[1];
}

TEST(DatedNames, EndInHoursOrInACountOfFiles) {
  const std::vector<SurveyDate> hours = datesOfNames({"25030109L2", "25030809L2", "25030814L2"});
  EXPECT_EQ(hours[0].time, "2025-03-01T09:00:00");
  EXPECT_EQ(hours[2].time, "2025-03-08T14:00:00");
  EXPECT_EQ(hours[0].series, "L2");
  EXPECT_EQ(hours[2].series, "L2");
  EXPECT_EQ(datesOfNames({"25030100", "25030101", "25030102"})[1].time, "2025-03-01T01:00:00");
  EXPECT_EQ(datesOfNames({"L2_2025-03-01_14h"})[0].time, "2025-03-01T14:00:00");
  EXPECT_EQ(datesOfNames({"L2_2025-03-01_14h"})[0].series, "L2");
  for (const TimeCells& counted :
       {TimeCells{"17031501", "17051601"}, {"17031507", "17031508"}, {"17031509", "17031631"}})
    EXPECT_EQ(datesOfNames(counted)[0].time, "2017-03-15") << counted[1];
}

}  // namespace
}  // namespace geoelectric::testing
