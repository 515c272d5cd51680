import { describe, expect, test } from 'vitest';
import { localClient } from '../src/clouds/gcs.ts';
import type { Reply, ScriptedRequest } from '../src/network/index.ts';
import { healthy, inTurn, json, OBJECT, refusal, scripted, storageOn } from './test/scripted.ts';

describe('a copy', () => {
  const HUGE = { ...OBJECT, size: `${6 * 2 ** 30}`, cacheControl: 'no-cache', metadata: { owner: 'ada' } };
  const PLAINLY = { retainVisibility: false };
  const step = (rewriteToken: string) =>
    json({ done: false, rewriteToken, totalBytesRewritten: rewriteToken });

  test('of 6 GiB follows rewrite tokens, with its attributes and conditions in each step', async () => {
    const { storage, requests } = await scripted(
      inTurn(json(HUGE), step('1'), { status: 503 }, step('2'), json({ done: true, resource: HUGE })),
    );
    expect(await storage.copyFile('a+b', 'c/%2F', { ...PLAINLY, ifNotExists: true })).toMatchObject({
      size: 6 * 2 ** 30,
    });
    const steps = requests.slice(1);
    expect(steps.map(({ query }) => query.get('rewriteToken'))).toEqual([null, '1', '1', '2']);
    for (const { path, query, body } of steps) {
      expect(path).toBe('/storage/v1/b/files/o/a%2Bb/rewriteTo/b/files/o/c%2F%252F');
      expect(Object.fromEntries(query)).toMatchObject({
        ifSourceGenerationMatch: '7',
        ifGenerationMatch: '0',
      });
      expect(JSON.parse(body.toString())).toMatchObject({
        cacheControl: 'no-cache',
        metadata: { owner: 'ada' },
      });
    }
  });

  test('whose steps copy nothing stalls', async () => {
    const { storage } = await scripted(inTurn(json(OBJECT), step('1')));
    await expect(storage.copyFile('a', 'b', { ...PLAINLY, stallTimeout: 200 })).rejects.toMatchObject({
      code: 'timeout',
    });
  });

  test('onto itself is conditional on the version that it copies', async () => {
    const { storage, requests } = await scripted(healthy);
    await storage.copyFile('a', 'a', { ...PLAINLY, mimeType: 'text/csv' });
    expect(requests.at(-1)?.query.get('ifGenerationMatch')).toBe('7');
  });

  test('stays on the server between buckets of one client, and only then', async () => {
    const { storage, client, requests, endpoint } = await scripted(healthy, { prefix: 'p' });
    await storage.copyFile('a', 'b', {
      ...PLAINLY,
      into: storageOn(client.bucket('other'), { prefix: 'q' }),
    });
    expect(requests.at(-1)?.path).toBe('/storage/v1/b/files/o/p%2Fa/rewriteTo/b/other/o/q%2Fb');
    await storage.copyFile('a', 'b', { ...PLAINLY, into: storageOn(localClient(endpoint).bucket('other')) });
    expect(requests.at(-1)?.path).toBe('/upload/storage/v1/b/other/o');
  });
});

describe('a listing', () => {
  test('merges files with prefixes, and goes on past an empty page', async () => {
    const items = ['p/a', 'p/\uff5e'].map((name) => ({ ...OBJECT, name }));
    const { storage, requests } = await scripted(
      inTurn(json({ nextPageToken: 'x+=' }), json({ items, prefixes: ['p/b/', 'p/🥫/'] })),
      { prefix: 'p' },
    );
    expect((await storage.list('').toArray()).map(({ path }) => path)).toEqual(['a', 'b', '\uff5e', '🥫']);
    expect(requests.map(({ query }) => query.get('pageToken'))).toEqual([null, 'x+=']);
  });

  test('of names asks for no more, and shows nothing from outside its prefix', async () => {
    const { storage, requests } = await scripted(() => json({ items: [{ name: 'p/a' }, { name: 'q/b' }] }), {
      prefix: 'p',
    });
    expect(await storage.list('', { namesOnly: true }).toArray()).toMatchObject([{ path: 'a' }]);
    expect(requests[0].query.get('fields')).toBe('items(name),prefixes,nextPageToken');
  });
});

describe('deleting many files', () => {
  const namesIn = ({ body }: ScriptedRequest) =>
    [...body.toString().matchAll(/^DELETE \S+\/o\/(\S+)/gm)].map(([, name]) => name);

  /** Answers in reverse order, and leaves out a name that gets no reply. */
  function batch(request: ScriptedRequest, replyTo: (name: string) => Reply | undefined): Reply {
    const parts = namesIn(request).map((name, index) => {
      const reply = replyTo(name);
      const envelope = `--batch_x\r\nContent-Type: application/http\r\nContent-ID: <response-${index}>\r\n\r\n`;
      return reply
        ? `${envelope}HTTP/1.1 ${reply.status} X\r\nVary: Origin\r\n\r\n${reply.body ?? ''}\r\n`
        : '';
    });
    return {
      headers: { 'content-type': 'multipart/mixed; boundary=batch_x' },
      body: `${parts.reverse().join('')}--batch_x--`,
    };
  }

  test('takes one request for each hundred', async () => {
    const paths = Array.from({ length: 2050 }, (_, index) => `f${index}`);
    const { storage, requests } = await scripted((request) => batch(request, () => ({ status: 204 })));
    await storage.deleteFiles(paths);
    expect(requests).toHaveLength(21);
    expect(requests.flatMap(namesIn).sort()).toEqual(paths.sort());
  });

  test('names what was refused inside a 200, and tries again what was busy or unanswered', async () => {
    const replies: Record<string, Reply> = {
      deleted: { status: 204 },
      missing: refusal(404, 'No such object: files/missing'),
      held: refusal(403, 'Object is under active Temporary hold.'),
      busy: refusal(503, 'Try again.'),
      conflict: refusal(409, 'The object is being changed.', 'conflict'),
      internal: refusal(500, 'Internal error.', 'internalError'),
    };
    const { storage, requests } = await scripted((request) =>
      request.method === 'POST' ? batch(request, (name) => replies[name]) : { status: 204 },
    );
    await expect(storage.deleteFiles([...Object.keys(replies), 'unanswered'])).rejects.toMatchObject({
      failures: [
        { path: 'held', code: 'permission-denied', message: expect.stringContaining('Temporary hold') },
      ],
    });
    expect(
      requests
        .slice(1)
        .map(({ path }) => path.split('/').at(-1))
        .sort(),
    ).toEqual(['busy', 'conflict', 'internal', 'unanswered']);
  });

  test('fails on a missing bucket inside a 200', async () => {
    const { storage } = await scripted((request) =>
      batch(request, () => refusal(404, 'The specified bucket does not exist.')),
    );
    await expect(storage.deleteFiles(['a', 'b'])).rejects.toMatchObject({ code: 'invalid-config' });
  });

  test('goes one by one where the endpoint takes no batches', async () => {
    const { storage, requests } = await scripted(inTurn({ status: 404 }, { status: 204 }));
    await storage.deleteFiles(['a', 'b']);
    expect(requests.map(({ method }) => method)).toEqual(['POST', 'DELETE', 'DELETE']);
  });
});
