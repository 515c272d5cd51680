import { afterAll } from 'vitest';
import { describeService } from '../../../src/servers/describe-service.ts';
import { type Front, startFront } from './server.ts';

export type { Front };

/** As `describeService`, with a server before fake-gcs-server that adds what it lacks. The real service needs none. */
export function describeFront(title: string, define: (service: Front) => void | Promise<void>): void {
  describeService('gcs', title, async (service) => {
    if (service.kind === 'real') return define(service);
    const front = await startFront(service);
    afterAll(() => front.stop());
    return define(front);
  });
}
