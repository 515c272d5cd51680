import { once } from 'node:events';
import type { FileStorage } from '@larder/file-storage';
import { expect, test } from 'vitest';
import { stallAt } from '../network/index.ts';
import { fingerprint, seededBytes } from './contents.ts';
import type { SetUp } from './rig.ts';
import { carriesPart } from './rules.ts';

const READS = 200;

const WAYS_TO_LEAVE: ((storage: FileStorage) => Promise<unknown>)[] = [
  async (storage) => (await storage.read('file')).destroy(),
  async (storage) => {
    for await (const _ of await storage.read('file')) break;
  },
  async (storage) => {
    const controller = new AbortController();
    const stream = await storage.read('file', { signal: controller.signal });
    stream.once('data', () => controller.abort());
    expect((await once(stream, 'error'))[0]).toMatchObject({ code: 'aborted' });
  },
  (storage) =>
    expect(storage.readToBuffer('file', { maxBytes: 10 })).rejects.toMatchObject({ code: 'too-large' }),
];

export function abandonedReads(setUp: SetUp): void {
  test(`${READS} of them free their sockets, and leave an upload in flight alone`, async () => {
    const rig = await setUp();
    const { storage, relay, direct, chunkSize } = rig;
    const bytes = seededBytes('upload', 2 * chunkSize + 1000);
    const countChanges = (): number => relay.requests.filter(({ method }) => method !== 'GET').length;
    await direct.write('file', seededBytes('download', 1_500_000));
    await storage.write('undisturbed', bytes, { chunkSize });
    const undisturbed = countChanges();

    // Parts are held until the reads are over, and no download can end by itself.
    let release = (): void => {};
    const released = new Promise<undefined>((resolve) => {
      release = () => resolve(undefined);
    });
    relay.intercept((request) => {
      if (carriesPart(request, chunkSize)) return released;
      return request.method === 'GET' && request.path.endsWith('file') ? stallAt(100_000) : undefined;
    });
    const upload = storage.write('upload', bytes, { chunkSize, stallTimeout: Infinity });
    const isHeld = (): boolean => relay.requests.some((request) => carriesPart(request, chunkSize));
    await expect.poll(isHeld, { timeout: 60_000 }).toBe(true);
    try {
      for (let read = 0; read < READS; read += WAYS_TO_LEAVE.length) {
        await Promise.all(WAYS_TO_LEAVE.map((leave) => leave(storage)));
      }
    } finally {
      release();
      await upload;
    }

    expect(countChanges(), 'A request of the upload was sent again.').toBeLessThanOrEqual(undisturbed);
    expect(fingerprint(await direct.readToBuffer('upload'))).toBe(fingerprint(bytes));
    await rig.expectQuiet();
    expect(relay.openSockets).toBeLessThan(16);
    expect(await storage.fileExists('file')).toBe(true);
  });
}
