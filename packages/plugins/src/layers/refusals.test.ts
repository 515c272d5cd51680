import { expect, test } from 'vitest';
import { checksum, compression, encryption, partition, readOnly, storeAs, validate } from '../index.ts';
import { failsWith, KEY, refusesConfig, rig, withUrls } from '../test/rig.ts';

test.each([
  [/encryption\(\).*call write/, encryption({ keys: [KEY] })],
  [/required: true.*call write/, checksum({ required: true })],
  [/partition\(\).*call write/, partition({ by: 'hash' })],
  [/mimeTypes of validate\(\).*call write/, validate({ mimeTypes: ['image/*'], maxSize: 10 })],
  [/readOnly\(\).*without/, readOnly()],
])('a refused prepareUpload says %s', (message, plugin) =>
  failsWith(rig([storeAs(), plugin], withUrls).storage.prepareUpload('a.png'), 'unsupported', message),
);

test.each([
  [/encryption\(\).*serveFile/, encryption({ keys: [KEY] })],
  [/compression\(\).*serveFile/, compression()],
])('a refused download URL says %s', async (message, plugin) => {
  const { storage } = rig([plugin], withUrls);
  await failsWith(storage.publicUrl('a'), 'unsupported', message);
  await failsWith(storage.temporaryUrl('a', { expiresAt: Date.now() + 3_600_000 }), 'unsupported', message);
});

test('a bad setting is shown, unless it may be a secret', () => {
  refusesConfig(() => validate({ maxSize: '5mb' }), /validate\(\): maxSize.*"5mb"/);
  refusesConfig(() => compression({ level: 10 }), /0 to 9 for gzip, not 10/);
  refusesConfig(() => storeAs('ulid'), /"ulid"/);
  refusesConfig(() => encryption({ keys: ['hunter2'] }), /base64/);
  expect(() => encryption({ keys: ['hunter2'] })).not.toThrow(/hunter2/);
});

test.each([
  [[KEY, Buffer.alloc(0)], /keys\[1\] is empty/],
  [[Buffer.alloc(48), KEY], /keys\[0\] has a length of 48/],
  [[KEY, KEY, undefined], /keys\[2\] is missing/],
  [[KEY, 'hunter2'], /keys\[1\] is text/],
  [[new ArrayBuffer(32)], /keys\[0\] is of another type/],
])('a refused key is named by its place (%#)', (keys, message) =>
  refusesConfig(() => encryption({ keys }), message),
);
