import { runConformance } from '@larder/conformance';
import { afterAll, describe, expect, test } from 'vitest';
import { gcs } from '../src/clouds/gcs.ts';
import { describeService } from '../src/servers/describe-service.ts';

const IGNORES_CONDITIONS = 'fake-gcs-server ignores conditions on copies and deletes.';
const INHERITS = "fake-gcs-server's copies keep the source's metadata and ACL, whatever the request says.";
const CHECKS_NO_ACCESS = 'fake-gcs-server checks neither ACLs nor signatures.';

/** Each passes behind the front, in conformance.test.ts. */
const GAPS = {
  'copies and moves with ifNotExists only where there is no file': IGNORES_CONDITIONS,
  'copies and moves with ifMatch only over that version': IGNORES_CONDITIONS,
  'deletes with ifMatch only that version': IGNORES_CONDITIONS,
  'does not copy a source that was replaced meanwhile': IGNORES_CONDITIONS,
  'gives pages that join to the listing': 'fake-gcs-server gives all later prefixes with every page.',
  'gives a copy or a moved file a new time, unless one is given': INHERITS,
  'gives a copy or a moved file the visibility that is asked for': INHERITS,
  'serves no private file at its public URL': CHECKS_NO_ACCESS,
  'serves no other file at a temporary URL': CHECKS_NO_ACCESS,
  'stops serving a temporary URL when it expires': CHECKS_NO_ACCESS,
  'stores no other type than the prepared one': CHECKS_NO_ACCESS,
  'refuses a prepared upload that is too large': CHECKS_NO_ACCESS,
  "checks an upload's condition when it is completed": IGNORES_CONDITIONS,
  'takes a prepared part, or says that it cannot': CHECKS_NO_ACCESS,
};

// No code of ours stands between the adapter and the server here, so a misreading of the API cannot be on both sides.
describeService('gcs', 'Cloud Storage with no front', async (service) => {
  const { adapter, close } = await gcs.connect(service);
  afterAll(close);
  const gaps = new Map(service.kind === 'real' ? [] : Object.entries(GAPS));

  // A gap is an expected failure, so the run fails as soon as the emulator passes the case.
  function register(name, body, timeout) {
    if (gaps.has(name)) test.fails(`${name} (known gap: ${gaps.get(name)})`, body, timeout);
    else test(name, body, timeout);
  }
  runConformance({ create: () => adapter, describe, test: register });

  test('every known gap names a case', () => {
    const names = [];
    runConformance({
      create: () => adapter,
      describe: (_, body) => body(),
      test: (name) => names.push(name),
    });
    expect(names).toEqual(expect.arrayContaining([...gaps.keys()]));
  });
});
