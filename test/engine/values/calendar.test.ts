import { describe, expect, test } from "vitest";
import {
  completedMonths,
  daysInMonth,
  isCalendarDate,
  monthName,
  monthNumber,
} from "../../../worker/engine/values/calendar.ts";
import { Clock } from "../../../worker/engine/values/clock.ts";

test("every month from 1800 to 2400 has the name and length that Date gives it", () => {
  const months = Array.from({ length: 601 * 12 }, (_, index) => 1800 * 12 + index);
  const lastDays = months.map((month) => new Date(Date.UTC(1800, month - 1800 * 12 + 1, 0)).toISOString().slice(0, 10));
  expect(months.map((month) => `${monthName(month)}-${daysInMonth(month)}`)).toEqual(lastDays);
  expect(lastDays.map(monthNumber)).toEqual(months);
});

test.each(["2024-02-29", "2000-02-29", "2025-12-31"])("%s is a day", (date) => expect(isCalendarDate(date)).toBe(true));

test.each([
  "2025-02-29",
  "1900-02-29",
  "2025-04-31",
  "2025-13-01",
  "2025-00-10",
  "2025-01-00",
  "2025-1-1",
  "2025-01-01T00:00",
  "2025-01-01\n",
])("%j is not", (date) => expect(isCalendarDate(date)).toBe(false));

test.each([
  ["1990-05-15", "1990-05-15", 0],
  ["1990-05-15", "1990-06-14", 0],
  ["1990-05-15", "1990-06-15", 1],
  ["1990-12-31", "1991-01-01", 0],
  ["2025-01-31", "2025-02-27", 0],
  ["2025-01-31", "2025-02-28", 1],
  ["2024-01-31", "2024-02-28", 0],
  ["2025-01-31", "2025-03-30", 1],
  ["1960-02-29", "2025-02-28", 780],
  ["1960-02-29", "2024-02-28", 767],
])("from %s to %s, %d months are complete", (from, to, months) => expect(completedMonths(from, to)).toBe(months));

describe("the clock", () => {
  test("turns the day at midnight in its zone, whichever way time moves", () => {
    const clock = new Clock("America/Argentina/Buenos_Aires");
    const at = (instant) => [clock.today(Date.parse(instant)), clock.secondsLeftToday(Date.parse(instant))];
    expect(at("2027-01-01T02:59:59Z")).toEqual(["2026-12-31", 1]);
    expect(at("2027-01-01T03:00:00Z")).toEqual(["2027-01-01", 86_400]);
    expect(at("2027-01-01T02:00:00Z")).toEqual(["2026-12-31", 3600]);
  });

  test.each([
    ["America/New_York", "2025-03-09T05:00:00Z", 23],
    ["America/New_York", "2025-11-02T04:00:00Z", 25],
    ["Asia/Kathmandu", "2025-06-01T18:15:00Z", 24],
  ])("in %s the day that starts at %s has %d hours", (zone, midnight, hours) => {
    expect(new Clock(zone).secondsLeftToday(Date.parse(midnight))).toBe(3600 * hours);
  });
});
