import { hostname } from 'node:os';
import { readlink, stat } from './calls.ts';
import { ignore } from './failures.ts';
import { shortHash } from './short-hash.ts';

export interface Host {
  /** Equal for two processes only if each can see the other by its process id. */
  readonly id: string;
  /** Whether a file's birth time is fixed for its life. */
  readonly hasBirthTimes: boolean;
}

let found: Promise<Host> | undefined;

export function thisHost(): Promise<Host> {
  found ??= examineHost();
  return found;
}

async function examineHost(): Promise<Host> {
  if (process.platform !== 'linux') return { id: shortHash(hostname()), hasBirthTimes: false };
  const [namespace, proc] = await Promise.all([
    readlink('/proc/self/ns/pid').catch(ignore),
    stat('/proc').catch(ignore),
  ]);
  return {
    id: shortHash(`${hostname()} ${namespace}`),
    // Without statx, Node reports the change time as the birth time. With it, /proc has none.
    hasBirthTimes: proc !== undefined && proc.birthtimeMs !== proc.ctimeMs,
  };
}
