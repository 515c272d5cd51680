import { beforeEach, describe } from 'vitest';
import type { Cloud } from '../clouds/cloud.ts';
import { describeService } from '../servers/describe-service.ts';
import type { ServiceName } from '../servers/index.ts';
import { abandonedReads } from './abandoned-reads.ts';
import { access } from './access.ts';
import { cutDownloads } from './cut-downloads.ts';
import { lostReplies } from './lost-replies.ts';
import { refusals } from './refusals.ts';
import { requestCounts } from './request-counts.ts';
import { Rig, type SetUp } from './rig.ts';
import { silentServer } from './silent-server.ts';
import { syncRequests } from './sync-requests.ts';

const TOPICS: Record<string, (setUp: SetUp) => void> = {
  'a healthy network': requestCounts,
  'a sync': syncRequests,
  'a cut download': cutDownloads,
  'a refused request': refusals,
  'a lost reply': lostReplies,
  'a silent server': silentServer,
  'a store out of reach': access,
  'abandoned reads': abandonedReads,
};

/**
 * Breaks the network between an adapter and its server in every way that does not depend on the provider.
 * Each case must end in the right bytes or a classified error, and leave no request, socket or upload open.
 */
export function runFaults<Name extends ServiceName>(cloud: Cloud<Name>): void {
  describeService(cloud.service, `faults on ${cloud.service}`, (service) => {
    beforeEach(({ skip }) => skip(!service.endpoint.startsWith('http:'), 'The relay needs plain HTTP.'));
    for (const [title, define] of Object.entries(TOPICS)) {
      describe(title, () => define((options) => Rig.start(cloud, service, options)));
    }
  });
}
