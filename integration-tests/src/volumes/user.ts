export const IS_ROOT: boolean = process.getuid?.() === 0;

/** A user with no privileges: `nobody` where the tests run as root, and otherwise whoever runs them. It fits `spawn`. */
export const USER: { readonly uid?: number; readonly gid?: number } = IS_ROOT
  ? { uid: 65_534, gid: 65_534 }
  : {};

/** Runs a task as `USER`. The whole process changes its user meanwhile, so run nothing else beside the task. */
export async function asUser<T>(task: () => Promise<T>): Promise<T> {
  if (USER.uid === undefined || USER.gid === undefined) return task();
  process.setegid?.(USER.gid);
  process.seteuid?.(USER.uid);
  try {
    return await task();
  } finally {
    process.seteuid?.(0);
    process.setegid?.(0);
  }
}
