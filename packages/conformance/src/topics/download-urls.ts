import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { UnableToGetTemporaryUrl } from '@larder/file-storage';
import { fails } from '../cases/assertions.ts';
import type { Case } from '../cases/case.ts';
import { isRefusal, refused, request, serves } from '../cases/http.ts';
import { plant } from '../cases/samples.ts';

const PATH = 'a b/ü/c=1 #+%&.jpg';
const DAY = 86_400;

export const downloadUrls: readonly Case[] = [
  {
    name: 'encodes each segment of a public URL',
    needs: ['publicUrls'],
    async run({ storage, scope }) {
      const path = 'a/b/c?x=1 #+%.jpg';
      const { pathname } = new URL(await storage.publicUrl(path));
      assert.deepEqual(pathname.split('/').slice(-4).map(decodeURIComponent), [scope, ...path.split('/')]);
    },
  },
  {
    name: 'serves a public file at its public URL',
    needs: ['publicUrls', 'visibility'],
    async run({ storage, signal }) {
      const perFile = storage.capabilities.visibility === 'per-file';
      await storage.write(PATH, 'picture', { visibility: perFile ? 'public' : undefined });
      const answer = await request(await storage.publicUrl(PATH), signal);
      // A store that is private as a whole can have no public file.
      if (!perFile && (await storage.visibility(PATH)) === 'private') return refused(answer);
      serves(answer, 'picture');
      assert.equal(answer.headers.get('content-type'), 'image/jpeg');
    },
  },
  {
    name: 'serves no private file at its public URL',
    needs: ['publicUrls', 'perFileVisibility'],
    async run({ storage, signal }) {
      await storage.write('a.txt', 'secret');
      refused(await request(await storage.publicUrl('a.txt'), signal));
    },
  },
  {
    name: 'tells a browser that UTF-8 text is UTF-8, and keeps its type as it was given',
    needs: ['temporaryUrls', 'attributes'],
    async run({ storage, signal }) {
      // The core stores the charset in a remote store. For any other, it is up to the application's server.
      const type = storage.capabilities.remote ? /^text\/plain; ?charset=utf-8$/i : /^text\/plain/;
      await storage.write('a.txt', 'Total: 5 €');
      await storage.copyFile('a.txt', 'copy.txt');
      for (const path of ['a.txt', 'copy.txt']) {
        const answer = await request(await storage.temporaryUrl(path), signal);
        serves(answer, 'Total: 5 €');
        assert.match(answer.headers.get('content-type') ?? '', type);
        assert.equal(await storage.mimeType(path), 'text/plain');
      }
    },
  },
  {
    name: 'serves a file at a temporary URL, however the expiry is given',
    needs: ['temporaryUrls'],
    async run({ storage, signal }) {
      await storage.write(PATH, 'picture');
      const at = Date.now() + 3_600_000;
      for (const when of [
        new Date(at),
        at,
        { expiresAt: at },
        { expiresIn: 6 * DAY },
        { expiresIn: '30 mins' },
      ]) {
        serves(await request(await storage.temporaryUrl(PATH, when), signal), 'picture');
      }
    },
  },
  {
    name: 'overrides the type and the download name in a temporary URL',
    needs: ['temporaryUrls'],
    async run({ storage, signal }) {
      await storage.write('a.bin', 'text');
      const overrides = { mimeType: 'application/pdf', downloadAs: 'é "x" 倉.pdf' };
      const answer = await request(
        await storage.temporaryUrl('a.bin', { expiresIn: 600 }, overrides),
        signal,
      );
      serves(answer, 'text');
      assert.equal(answer.headers.get('content-type'), 'application/pdf');
      assert.match(
        answer.headers.get('content-disposition') ?? '',
        /^attachment; filename="[ -~]+"; filename\*=UTF-8''%C3%A9%20%22x%22%20%E5%80%89\.pdf$/i,
      );
    },
  },
  {
    name: 'overrides the caching, the encoding and the language in a temporary URL',
    needs: ['responseHeaders'],
    async run({ storage, signal }) {
      await storage.write('a.bin', gzipSync('text'));
      const overrides = {
        cacheControl: 'private, max-age=61',
        contentEncoding: 'gzip',
        contentLanguage: 'de-CH',
      };
      const answer = await request(await storage.temporaryUrl('a.bin', overrides), signal);
      serves(answer, 'text');
      assert.equal(answer.headers.get('cache-control'), overrides.cacheControl);
      assert.equal(answer.headers.get('content-language'), overrides.contentLanguage);
    },
  },
  {
    name: 'serves no other file at a temporary URL',
    needs: ['temporaryUrls'],
    async run({ storage, signal }) {
      await plant(storage, ['signed.txt', 'secret.txt']);
      const url = await storage.temporaryUrl('signed.txt', { expiresIn: 600 });
      serves(await request(url, signal), 'signed.txt');
      const other = url.replaceAll('signed.txt', 'secret.txt');
      const isOpen =
        storage.capabilities.visibility !== 'none' && (await storage.visibility('secret.txt')) === 'public';
      if (other !== url && !isOpen) refused(await request(other, signal));
    },
  },
  {
    name: 'stops serving a temporary URL when it expires',
    needs: ['temporaryUrls'],
    async run({ storage, signal }) {
      await storage.write('a.txt', 'text');
      const url = await storage.temporaryUrl('a.txt', { expiresIn: 2 });
      serves(await request(await storage.temporaryUrl('a.txt', { expiresIn: 600 }), signal), 'text');
      // The expiry is on the server's clock, which may lag and counts whole seconds.
      for (const wait of [2100, 500, 500, 1000, 1000]) {
        await sleep(wait, undefined, { signal });
        if (isRefusal(await request(url, signal))) return;
      }
      assert.fail('A URL that was good for 2 seconds still worked after 5.');
    },
  },
  {
    name: 'refuses an expiry that is past, too far off or no time',
    needs: ['temporaryUrls'],
    async run({ storage }) {
      for (const when of [
        120,
        Number.NaN,
        new Date(Date.now() - 1000),
        { expiresIn: 0 },
        { expiresIn: 8 * DAY },
        { expiresIn: 'soon' },
      ]) {
        await fails(storage.temporaryUrl('a.txt', when), UnableToGetTemporaryUrl, 'invalid-argument');
      }
    },
  },
];
