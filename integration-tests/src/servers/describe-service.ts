import { afterAll, describe, test } from 'vitest';
import { type ServiceName, type Services, ServiceUnavailable, startService } from './index.ts';

/**
 * A `describe` with a server of its own. The server starts while the file is collected, where no timeout
 * cuts a first build short, so `define` can already choose tests by `service.kind`.
 */
export function describeService<Name extends ServiceName>(
  name: Name,
  title: string,
  define: (service: Services[Name]) => void | Promise<void>,
): void {
  describe(title, async () => {
    let service: Services[Name];
    try {
      service = await startService(name);
    } catch (error) {
      if (!(error instanceof ServiceUnavailable) || process.env.CI) throw error;
      process.stderr.write(`\nSKIPPED: ${title}\n${error.message}\n\n`);
      test(`needs the ${name} service`, (context) => context.skip(error.message));
      return;
    }
    afterAll(() => service.stop());
    await define(service);
  });
}
