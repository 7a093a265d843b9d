#include "emu/agon/vdp/clock.h"

#include <fmt/core.h>

#include <chrono>

namespace byteyard::emu::agon {
namespace {

namespace chrono = std::chrono;

constexpr int first_year = 1980;

// Months and days of the year count from 0, and weekdays from Sunday.
struct Date {
  int year;
  unsigned month;
  unsigned day;
  unsigned weekday;
  unsigned day_of_year;
  unsigned hour;
  unsigned minute;
  unsigned second;
};

Date date_at(std::int64_t start, Cycles now) {
  const chrono::sys_seconds moment{
      chrono::seconds(start + static_cast<std::int64_t>(now / cycles_per_second))};
  const chrono::sys_days day = chrono::floor<chrono::days>(moment);
  const chrono::year_month_day date(day);
  const chrono::sys_days new_year = date.year() / 1 / 1;
  const auto seconds = static_cast<unsigned>((moment - day).count());
  return {static_cast<int>(date.year()),
          static_cast<unsigned>(date.month()) - 1,
          static_cast<unsigned>(date.day()),
          chrono::weekday(day).c_encoding(),
          static_cast<unsigned>((day - new_year).count()),
          seconds / 3600,
          seconds / 60 % 60,
          seconds % 60};
}

}  // namespace

void Clock::set(ByteSpan fields, Cycles now) {
  const chrono::year_month_day date{chrono::year(first_year + static_cast<std::int8_t>(fields[0])),
                                    chrono::month(fields[1]), chrono::day(fields[2])};
  if (!date.ok() || date.year() < chrono::year(1970)) {
    return;
  }
  const std::int64_t days = chrono::sys_days(date).time_since_epoch().count();
  const std::int64_t seconds = ((days * 24 + fields[3]) * 60 + fields[4]) * 60 + fields[5];
  seconds_at_power_on_ = seconds - static_cast<std::int64_t>(now / cycles_per_second);
}

std::array<Byte, 6> Clock::packed(Cycles now) const {
  const Date date = date_at(seconds_at_power_on_, now);
  const std::uint32_t bits = date.month | date.day << 4 | date.weekday << 9 |
                             date.day_of_year << 12 | date.hour << 21 | date.minute << 26;
  return {low(bits),       high(bits),       low(bits >> 16),
          low(bits >> 24), low(date.second), low(date.year - first_year)};
}

std::array<Byte, 10> Clock::unpacked(Cycles now) const {
  const Date date = date_at(seconds_at_power_on_, now);
  return {low(date.year),    high(date.year),       low(date.month),        low(date.day),
          low(date.weekday), low(date.day_of_year), high(date.day_of_year), low(date.hour),
          low(date.minute),  low(date.second)};
}

std::string Clock::text(Cycles now) const {
  constexpr const char* weekdays[] = {"Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"};
  const Date date = date_at(seconds_at_power_on_, now);
  return fmt::format("{}, {:02}/{:02}/{} {:02}:{:02}:{:02}", weekdays[date.weekday], date.day,
                     date.month + 1, date.year, date.hour, date.minute, date.second);
}

}  // namespace byteyard::emu::agon
