/** Runs tasks a few at a time, for a caller that finds them one by one. After a task throws, so does every call. */
export class TaskPool {
  readonly #limit: number;
  readonly #errors: unknown[] = [];
  #running = 0;
  #onSettled: (() => void) | undefined;

  constructor(limit: number) {
    this.#limit = limit;
  }

  /** Starts the task, and resolves when there is room for another. */
  async add(task: () => Promise<void>): Promise<void> {
    this.#throwIfFailed();
    this.#running += 1;
    void task()
      .catch((error: unknown) => this.#errors.push(error))
      .then(() => {
        this.#running -= 1;
        this.#onSettled?.();
      });
    await this.#untilFewerThan(this.#limit);
  }

  /** Waits for all the tasks that have been started. */
  async drain(): Promise<void> {
    await this.#untilFewerThan(1);
    this.#throwIfFailed();
  }

  async #untilFewerThan(count: number): Promise<void> {
    while (this.#running >= count) {
      await new Promise<void>((resolve) => {
        this.#onSettled = resolve;
      });
    }
  }

  #throwIfFailed(): void {
    if (this.#errors.length > 0) throw this.#errors[0];
  }
}
