const UNITS = ['B', 'kB', 'MB', 'GB', 'TB'];
const DIGITS = new Intl.NumberFormat(undefined, { maximumSignificantDigits: 3 });
const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function formatSize(bytes: number): string {
  const power = Math.min(Math.floor(Math.log10(bytes || 1) / 3), UNITS.length - 1);
  return `${DIGITS.format(bytes / 1000 ** power)} ${UNITS[power]}`;
}

export function formatTime(epochMs: number): string {
  return TIME.format(epochMs);
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}
