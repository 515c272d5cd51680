import { expect, test } from 'vitest';
import { found, scripted, USUAL } from './test/scripted.ts';

const [NFC, NFD] = ['é.txt', 'e\u0301.txt'];

/** A bucket with one file. Equal contents keep their etag, and no condition is checked. */
async function bucketThat(fold, provider) {
  const keyOf = ({ path }) => fold(decodeURIComponent(path).replace('/files/', ''));
  const keys = new Set([fold(NFD)]);
  const storing = (action) => (request) => keys.add(keyOf(request)) && USUAL[action]();
  const { storage } = await scripted(
    {
      HeadObject: (request) => (keys.has(keyOf(request)) ? found() : { status: 404 }),
      CopyObject: storing('CopyObject'),
      PutObject: storing('PutObject'),
      DeleteObject: (request) => {
        keys.delete(keyOf(request));
        return USUAL.DeleteObject();
      },
    },
    { provider },
  );
  return { storage, keys };
}

// See developers.cloudflare.com/r2/reference/unicode-interoperability.
test.each(['r2', 'generic', 'aws'])(
  'R2 keeps a file that moves to its other Unicode form, as %s',
  async (provider) => {
    const { storage, keys } = await bucketThat((key) => key.normalize('NFC'), provider);
    expect(await storage.moveFile(NFD, NFC)).toMatchObject({ path: NFC });
    expect([...keys]).toEqual([NFC]);
  },
);

test('S3 moves a file to its other Unicode form', async () => {
  const { storage, keys } = await bucketThat((key) => key, 'aws');
  await storage.moveFile(NFD, NFC);
  expect([...keys]).toEqual([NFC]);
});
