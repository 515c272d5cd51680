import timers from 'node:timers';

// Taken now, so that the fake timers of a user's tests do not stop the disk.
const { setImmediate } = timers;

let turn: Promise<void> | undefined;

/** Resolves when this turn of the event loop has run its I/O callbacks. All who wait for it then run back to back. */
export function endOfTurn(): Promise<void> {
  turn ??= new Promise((resolve) => {
    setImmediate(() => {
      resolve();
      // After those who waited, so that what they ask for at once joins this turn.
      turn?.then(() => {
        turn = undefined;
      });
    });
  });
  return turn;
}

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
