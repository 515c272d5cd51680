import type { Reporter, TestModule } from 'vitest/node';

/** Ends the output with one plain line of totals. A file that fails to load and an uncaught error count as failures. */
export class TotalReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[], uncaughtErrors: readonly unknown[]): void {
    const total = { passed: 0, failed: uncaughtErrors.length, skipped: 0 };
    for (const module of modules) {
      const states = Array.from(module.children.allTests(), (test) => test.result().state);
      for (const state of states) total[state === 'pending' ? 'failed' : state] += 1;
      if (module.state() === 'failed' && !states.includes('failed')) total.failed += 1;
    }
    process.once('exit', () => {
      console.log(`${total.passed} passed, ${total.failed} failed, ${total.skipped} skipped`);
    });
  }
}
