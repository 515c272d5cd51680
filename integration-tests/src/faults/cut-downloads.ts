import { buffer } from 'node:stream/consumers';
import type { FileStorage } from '@larder/file-storage';
import { expect, test } from 'vitest';
import { cutAt, type RelayedRequest, type Rule } from '../network/index.ts';
import { fingerprint, seededBytes } from './contents.ts';
import { outcomeOf } from './outcome.ts';
import type { SetUp } from './rig.ts';

const SMALL = 300_000;
/** Large enough to be fetched as several ranges. */
const LARGE = 9_000_000;

interface Reader {
  readonly size: number;
  /** The first byte that it asks for. */
  readonly start?: number;
  read(storage: FileStorage): Promise<Buffer>;
}

const READERS: Record<string, Reader> = {
  'a stream': { size: SMALL, read: async (storage) => buffer(await storage.read('file')) },
  'a whole read': { size: SMALL, read: (storage) => storage.readToBuffer('file') },
  'a range': {
    size: SMALL,
    start: 1000,
    read: (storage) => storage.readToBuffer('file', { range: { start: 1000 } }),
  },
  'a parallel stream': {
    size: LARGE,
    read: async (storage) => buffer(await storage.read('file', { concurrency: 3 })),
  },
  'a parallel whole read': {
    size: LARGE,
    read: (storage) => storage.readToBuffer('file', { concurrency: 3 }),
  },
};

export function cutDownloads(setUp: SetUp): void {
  for (const [name, { size, start = 0, read }] of Object.entries(READERS)) {
    const last = size - 1;
    const seeded = [1, 2, 3].map(
      (draw) => start + (seededBytes(`${name} ${draw}`, 4).readUInt32BE() % (size - start)),
    );
    const wanted = (bytes: Buffer): string => fingerprint(bytes.subarray(start));

    async function setUpFile() {
      const rig = await setUp();
      const bytes = seededBytes('old', size);
      await rig.direct.write('file', bytes);
      return { rig, bytes };
    }

    test(`${name} resumes wherever it is cut`, async () => {
      const { rig, bytes } = await setUpFile();
      for (const offset of [start, start + 1, ...seeded, last]) {
        rig.relay.intercept(cutFileAt(offset));
        expect(fingerprint(await read(rig.storage)), `Cut at ${offset}. ${rig.transcript()}`).toBe(
          wanted(bytes),
        );
        expect(rig.relay.requests.length).toBeGreaterThan(1);
        await rig.expectQuiet();
      }
    });

    test(`${name} never joins two versions`, async () => {
      const { rig, bytes } = await setUpFile();
      const next = seededBytes('new', size);
      const changes = [() => rig.direct.write('file', next), () => rig.direct.deleteFile('file')];
      for (const offset of [Math.floor(size / 2), last]) {
        for (const change of changes) {
          await rig.direct.write('file', bytes);
          const cut = cutFileAt(offset);
          let changed: Promise<unknown> | undefined;
          rig.relay.intercept(async (request) => {
            if (request.index > 0) changed ??= change();
            await changed;
            return cut(request);
          });
          const { value, error } = await outcomeOf(read(rig.storage));
          // A store that keeps old versions may finish the one that was begun.
          const endings = [wanted(bytes), 'precondition-failed'];
          expect(endings, `${error?.message}\n${rig.transcript()}`).toContain(
            error ? error.code : fingerprint(value),
          );
          await changed;
          await rig.expectQuiet();
        }
      }
    });

    if (size === LARGE || start > 0) continue;

    test(`${name} gives up when no byte gets through`, async () => {
      const { rig } = await setUpFile();
      rig.relay.intercept(({ index }) => cutAt(index === 0 ? 1000 : 0));
      const { error } = await outcomeOf(read(rig.storage));
      expect(error, error?.message).toMatchObject({ code: 'unavailable', retryable: true });
      await rig.expectQuiet();
    });
  }

  test('a download finishes though every reply is cut', async () => {
    const rig = await setUp();
    const bytes = seededBytes('old', LARGE);
    await rig.direct.write('file', bytes);
    rig.relay.intercept(() => cutAt(1_000_000));
    expect(fingerprint(await buffer(await rig.storage.read('file')))).toBe(fingerprint(bytes));
    await rig.expectQuiet();
  });
}

/** Cuts the first two replies that hold this byte of the file: a parallel read leaves its first reply early. */
function cutFileAt(offset: number): Rule {
  let cuts = 0;
  return (request) => {
    const { start, end } = rangeOf(request);
    return start <= offset && offset <= end && cuts++ < 2 ? cutAt(offset - start) : undefined;
  };
}

function rangeOf({ headers }: RelayedRequest): { start: number; end: number } {
  const [, start, end] = /(\d+)-(\d*)/.exec(`${headers.range ?? headers['x-ms-range']}`) ?? [];
  return { start: Number(start ?? 0), end: end ? Number(end) : Infinity };
}
