import { endOfTurn } from './turn.ts';

/**
 * Lets the callers of one turn of the event loop share one look at a path. It is no cache: each gets the answer of a
 * look that began after it asked.
 */
export function batched<T>(look: (path: string) => Promise<T>): (path: string) => Promise<T> {
  const waiting = new Map<string, Promise<T>>();
  return (path) => {
    const answer =
      waiting.get(path) ??
      endOfTurn().then(() => {
        waiting.delete(path);
        return look(path);
      });
    waiting.set(path, answer);
    return answer;
  };
}
