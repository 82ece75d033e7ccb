import type { CalendarDate } from "./calendar.ts";

const MINUTE = 60_000;

/** Tells the day in one time zone. Formatting a date is slow, so it is done once a minute. */
export class Clock {
  readonly #format: Intl.DateTimeFormat;
  #minute = Number.NaN;
  #day: CalendarDate = "";
  #tomorrowStarts: number | undefined;

  constructor(timeZone: string) {
    this.#format = new Intl.DateTimeFormat("en-US", { timeZone, year: "numeric", month: "2-digit", day: "2-digit" });
  }

  today(now: number = Date.now()): CalendarDate {
    const minute = Math.floor(now / MINUTE);
    if (minute !== this.#minute) {
      const day = this.#dayAt(minute);
      if (day !== this.#day) this.#tomorrowStarts = undefined;
      this.#day = day;
      this.#minute = minute;
    }
    return this.#day;
  }

  secondsLeftToday(now: number = Date.now()): number {
    this.today(now);
    this.#tomorrowStarts ??= this.#firstMinuteOfTomorrow();
    return Math.floor((this.#tomorrowStarts * MINUTE - now) / 1000);
  }

  /** Midnight is searched for and not computed, since a day may have 23 or 25 hours. */
  #firstMinuteOfTomorrow(): number {
    let stillToday = this.#minute;
    let tomorrow = this.#minute + 26 * 60;
    while (tomorrow - stillToday > 1) {
      const middle = Math.floor((stillToday + tomorrow) / 2);
      if (this.#dayAt(middle) === this.#day) stillToday = middle;
      else tomorrow = middle;
    }
    return tomorrow;
  }

  #dayAt(minute: number): CalendarDate {
    const parts = Object.fromEntries(
      this.#format.formatToParts(minute * MINUTE).map(({ type, value }) => [type, value]),
    );
    return `${parts.year}-${parts.month}-${parts.day}`;
  }
}

const clocks = new Map<string, Clock>();

export function clockIn(timeZone: string): Clock {
  const clock = clocks.get(timeZone) ?? new Clock(timeZone);
  clocks.set(timeZone, clock);
  return clock;
}
