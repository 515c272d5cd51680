import { AsyncLocalStorage } from 'node:async_hooks';

/** Runs before a system call, and may delay it or, by throwing, make it fail. */
export type Hook = (name: string, args: unknown[]) => unknown;

export const hooks = new AsyncLocalStorage<Hook | undefined>();
