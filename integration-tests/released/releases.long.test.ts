import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { checkout, run } from '../packaging/test/commands.ts';
import { SLOW, scratchFolder } from '../packaging/test/scratch.ts';
import { azure } from '../src/clouds/azure.ts';
import { gcs } from '../src/clouds/gcs.ts';
import { s3 } from '../src/clouds/s3.ts';
import { describeService } from '../src/servers/describe-service.ts';
import { buildRelease, RELEASES } from './test/build-release.ts';
import { publicNames } from './test/public-names.ts';

const scratch = await scratchFolder();
const program = fileURLToPath(new URL('test/program.mjs', import.meta.url));

/** A move or a copy is a new version of a file, with a time of its own. */
const withoutTimes = (report) =>
  JSON.parse(JSON.stringify(report, (key, value) => (key === 'lastModifiedMs' ? undefined : value)));

describe.each(RELEASES)('the release at %s', (commit) => {
  let release: string;
  beforeAll(async () => {
    release = await buildRelease(commit, scratch);
  }, SLOW);

  async function expectToOpen({ url, env = {} }) {
    const on = async (build, command) =>
      JSON.parse(await run([process.execPath, program, build, url, command], { env }));
    await on(release, 'store');
    const stored = await on(release, 'describe');
    for (const files of Object.values(stored)) {
      const lengths = Object.values(files).map(({ length }) => length);
      expect(lengths.sort((a, b) => a - b)).toEqual([0, 8, 6500, 300_000]);
    }

    expect(await on(checkout, 'describe')).toEqual(stored);

    await on(checkout, 'rearrange');
    expect(withoutTimes(await on(checkout, 'describe'))).toEqual(withoutTimes(stored));

    await on(checkout, 'store');
    expect(withoutTimes(await on(checkout, 'describe'))).toEqual(withoutTimes(stored));
  }

  test('has no export, member or choice that is gone', () => {
    const released = publicNames(release);
    const today = new Set(publicNames(checkout));

    expect(released).toEqual(
      expect.arrayContaining([
        '@larder/file-storage FileStorage#write',
        '@larder/file-storage Capabilities#directories=markers',
        '@larder/plugins encryption (value)',
      ]),
    );
    expect(released.filter((name) => !today.has(name))).toEqual([]);
  });

  const TITLE = 'opens, moves and is written again, through each plugin';

  test(`what it stored on a disk ${TITLE}`, { timeout: SLOW }, () =>
    expectToOpen({ url: pathToFileURL(join(scratch, `files-${commit}`)).href }),
  );

  for (const cloud of [s3, gcs, azure]) {
    describeService(cloud.service, `what it stored on ${cloud.service}`, (service) => {
      test(TITLE, { timeout: SLOW }, async () => {
        const connection = await cloud.connect(service);
        onTestFinished(() => connection.close());
        await expectToOpen(connection);
      });
    });
  }
});
