import fs from 'node:fs';
import { type Hook, hooks } from './hooks.ts';
import './worker.ts';

const NAMES = `open close read readv write fstat fsync fchmod futimes stat lstat
  chmod mkdir rmdir unlink link rename readdir`.split(/\s+/);

/** What was opened through `node:fs` and is not closed yet. */
export const openDescriptors = new Set<number>();

for (const name of NAMES) {
  const original = fs[name];
  fs[name] = async (...args) => {
    const done = args.pop();
    const hook = hooks.getStore();
    try {
      if (hook) await hooks.run(undefined, hook, name, args);
    } catch (error) {
      // A close that fails has freed its descriptor all the same.
      if (name !== 'close') return done(error);
      openDescriptors.delete(args[0]);
      return original(args[0], () => done(error));
    }
    if (name === 'close') openDescriptors.delete(args[0]);
    original(...args, (error, ...values) => {
      if (name === 'open' && !error) openDescriptors.add(values[0]);
      done(error, ...values);
    });
  };
}

/** Runs a task with a hook on its system calls. Those of other tasks, and the hook's own, pass freely. */
export function intercepting<T>(hook: Hook, task: () => Promise<T>) {
  return hooks.run(hook, task);
}

export function systemError(code: string) {
  return Object.assign(new Error(`${code}: failed on purpose`), { code, errno: -1 });
}

/** A hook under which every call of one kind fails. */
export function failing(call: string, code: string): Hook {
  return (name) => {
    if (name === call) throw systemError(code);
  };
}

/** A hook that runs an action before the first call that matches. */
export function once(matches: (name: string, args: unknown[]) => boolean, action: () => unknown): Hook {
  let hasRun = false;
  return (name, args) => {
    if (hasRun || !matches(name, args)) return undefined;
    hasRun = true;
    return action();
  };
}

/** Matches the rename that gives a new version its name. */
export function commitOf(fileName: string) {
  return (name: string, args: unknown[]) => name === 'rename' && String(args[1]).endsWith(`../${fileName}`);
}
