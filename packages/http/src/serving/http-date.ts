const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** The three forms of RFC 9110, 5.6.7. `Date.parse` takes far more, such as `1`, and reads the last as local time. */
const FORMS = [
  /^\w{3}, (?<day>\d\d) (?<month>\w{3}) (?<year>\d{4}) (?<time>\d\d:\d\d:\d\d) GMT$/,
  /^\w{3,6}day, (?<day>\d\d)-(?<month>\w{3})-(?<year>\d\d) (?<time>\d\d:\d\d:\d\d) GMT$/,
  /^\w{3} (?<month>\w{3}) (?<day>[ \d]\d) (?<time>\d\d:\d\d:\d\d) (?<year>\d{4})$/,
];

/** In epoch milliseconds. What is no date gives `NaN`, which fails every comparison. */
export function parseHttpDate(text: string | null): number {
  const parts = FORMS.map((form) => form.exec(text ?? '')?.groups).find(Boolean);
  if (!parts) return Number.NaN;
  const { day = '', month = '', year = '', time } = parts;
  const monthNumber = String(MONTHS.indexOf(month) + 1).padStart(2, '0');
  return Date.parse(`${fullYear(year)}-${monthNumber}-${day.replace(' ', '0')}T${time}Z`);
}

function fullYear(year: string): string {
  if (year.length === 4) return year;
  const latest = new Date().getUTCFullYear() + 50;
  return String(latest - ((latest - Number(year)) % 100));
}
