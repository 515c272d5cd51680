import type { Reporter, TestCase, TestModule } from 'vitest/node';

/**
 * Ends the output with one plain line of totals. A file that fails to load and an uncaught error count as failures.
 * A test that fails as expected, for a known gap of a server or a volume, is no pass, and is counted on a line above.
 */
export class TotalReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[], uncaughtErrors: readonly unknown[]): void {
    const total = { passed: 0, failed: uncaughtErrors.length, skipped: 0, expectedFailure: 0 };
    for (const module of modules) {
      const outcomes = Array.from(module.children.allTests(), outcomeOf);
      for (const outcome of outcomes) total[outcome] += 1;
      if (module.state() === 'failed' && !outcomes.includes('failed')) total.failed += 1;
    }
    process.once('exit', () => {
      if (total.expectedFailure > 0)
        console.log(`Expected failures, for known gaps: ${total.expectedFailure}`);
      console.log(`${total.passed} passed, ${total.failed} failed, ${total.skipped} skipped`);
    });
  }
}

function outcomeOf(test: TestCase): 'passed' | 'failed' | 'skipped' | 'expectedFailure' {
  const { state } = test.result();
  if (state === 'pending') return 'failed';
  // The conformance suite tells a runner of a gap only by the test's name.
  const isKnownGap = test.options.fails || test.name.includes('(known gap: ');
  return state === 'passed' && isKnownGap ? 'expectedFailure' : state;
}
