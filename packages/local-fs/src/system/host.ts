import { stat } from './calls.ts';
import { ignore } from './failures.ts';

export interface Host {
  /** Whether a file's birth time is fixed for its life. */
  readonly hasBirthTimes: boolean;
}

let found: Promise<Host> | undefined;

export function thisHost(): Promise<Host> {
  found ??= examineHost();
  return found;
}

async function examineHost(): Promise<Host> {
  const proc = process.platform === 'linux' ? await stat('/proc').catch(ignore) : undefined;
  // Without statx, Node reports the change time as the birth time. With it, /proc has none.
  return { hasBirthTimes: proc !== undefined && proc.birthtimeMs !== proc.ctimeMs };
}
