// Dates as Rust and the browser's own fields write them: `2026-03-31`.

const DAY_MS = 86_400_000;

export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export function daysAfter(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

/** 0 is Monday. */
export function dayOf(date: string): number {
  return (new Date(date).getUTCDay() + 6) % 7;
}

/** The date itself, if it falls on that day. */
export function nextOn(day: number, date: string): string {
  return daysAfter(date, (day - dayOf(date) + 7) % 7);
}

/** Today, unless the lessons are known to lie elsewhere. */
export function dateWithin(extent: [string, string] | null): string {
  const now = today();
  return extent && (now < extent[0] || extent[1] < now) ? extent[0] : now;
}
