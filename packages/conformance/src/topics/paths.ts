import assert from 'node:assert/strict';
import { CorruptedPathDetected, PathTraversalDetected, StorageError } from '@larder/file-storage';
import { hasCode } from '@larder/file-storage/adapter';
import { fails, hasFields, hasFiles, holds, lacks, lists, together } from '../cases/assertions.ts';
import type { Case } from '../cases/case.ts';
import { AWKWARD_NAMES, plant } from '../cases/samples.ts';

function keeps(name: string, names: readonly string[]): Case {
  return {
    name,
    async run({ storage }) {
      await plant(storage, names);
      await hasFiles(storage, names);
      await together(names.map((path) => holds(storage, path, path)));
      await together(names.map(async (path) => hasFields(await storage.statFile(path), { path })));
      await storage.deleteFiles([...names]);
      await hasFiles(storage, []);
    },
  };
}

export const paths: readonly Case[] = [
  keeps('keeps names in any script', ['合同.doc', 'привет/мир.txt', '🎉/🥫.txt', 'a\u200Fb.txt', 'a\u00A0b']),
  keeps('keeps percent signs, spaces and punctuation literal', AWKWARD_NAMES),
  keeps('keeps characters that Windows reserves', ['a?x=1 #+%.jpg', '<b>"x".txt', 'a:b|c*.txt']),
  keeps('keeps dots that are no whole segment', ['a..b.txt', '..a', '.env', '[...x].ts', '.d/..e/f']),
  keeps('keeps spaces at the ends of a name', [' a', 'a ', 'a', 'd /e']),
  {
    name: 'keeps a dot at the end of a name, or refuses the name',
    async run({ storage }) {
      const kept = ['a', 'd/e'];
      await plant(storage, kept);
      for (const path of ['a.', 'd./e']) {
        try {
          await storage.write(path, path);
          kept.push(path);
        } catch (error) {
          if (!hasCode(error, 'invalid-path')) throw error;
        }
      }
      await hasFiles(storage, kept);
      await together(kept.map((path) => holds(storage, path, path)));
    },
  },
  keeps('keeps names that mean something to JavaScript', [
    '__proto__',
    'constructor/null',
    'undefined',
    '$&$1',
  ]),
  keeps('tells names apart by case and by Unicode form', ['a.txt', 'A.txt', '\u00E9.txt', 'e\u0301.txt']),
  keeps('keeps a long name and a deep path', ['n'.repeat(255), `${'directory/'.repeat(30)}a.txt`]),
  {
    name: 'lists and deletes directories with awkward names',
    async run({ storage }) {
      const names = ['0', 'a b', 'a%20b', 'a+b', '[a]&#', '目录'];
      await plant(
        storage,
        names.map((name) => `${name}/0`),
      );
      for (const name of names) {
        await lists(storage.list(name), [`${name}/0`]);
        await lists(storage.scope(name).list(''), ['0']);
        await storage.deleteDirectory(name);
      }
      await lists(storage.list(''), []);
    },
  },
  {
    name: 'takes every spelling of a path as one file',
    async run({ storage }) {
      hasFields(await storage.write('/a\\b//./c/../d.txt', 'text'), { path: 'a/b/d.txt' });
      for (const path of ['a/b/d.txt', './a/b/d.txt/', 'a\\b\\d.txt']) await holds(storage, path, 'text');
      await hasFiles(storage, ['a/b/d.txt']);
    },
  },
  {
    name: 'keeps a scope inside its prefix',
    async run({ storage }) {
      await plant(storage, ['p/in.txt', 'pq/out.txt', 'out.txt']);
      const scope = storage.scope('p');
      await lists(scope.list(''), ['in.txt']);
      for (const path of ['../out.txt', 'a/../../out.txt', '..\\out.txt']) {
        await fails(scope.readToString(path), PathTraversalDetected, 'invalid-path');
        await fails(scope.write(path, 'new'), PathTraversalDetected, 'invalid-path');
        await fails(scope.deleteFile(path), PathTraversalDetected, 'invalid-path');
        await fails(scope.moveFile('in.txt', path), PathTraversalDetected, 'invalid-path');
      }
      await scope.deleteEverything();
      await hasFiles(storage, ['out.txt', 'pq/out.txt']);
      await holds(storage, 'out.txt', 'out.txt');
    },
  },
  {
    name: 'refuses control characters, broken Unicode, overlong paths and reserved names',
    async run({ storage }) {
      for (const path of ['a\0b', 'a\nb', 'a\u007Fb', 'a\uD800b', `${'é/'.repeat(342)}a`]) {
        await fails(storage.write(path, 'text'), CorruptedPathDetected, 'invalid-path');
      }
      for (const path of ['.larder', 'd/.larder/a', '.larder-1']) {
        await fails(storage.write(path, 'text'), StorageError, 'invalid-path');
      }
      await lists(storage.list(''), []);
    },
  },
  {
    name: 'holds a file and a directory of one name, or refuses the second',
    async run({ storage }) {
      await plant(storage, ['file', 'directory/a']);
      for (const path of ['file/a', 'directory']) {
        try {
          await storage.write(path, path);
        } catch (error) {
          if (!hasCode(error, 'invalid-path')) throw error;
          await lacks(storage, path);
          continue;
        }
        await holds(storage, path, path);
      }
      await holds(storage, 'file', 'file');
      await holds(storage, 'directory/a', 'directory/a');
    },
  },
  {
    name: 'gives an href that encodes each segment',
    async run({ storage, root, scope }) {
      const href = storage.href('a b/c#?%.txt');
      assert.equal(href, root.href(`${scope}/a b/c#?%.txt`));
      assert.ok(href.endsWith(`/${scope}/a%20b/c%23%3F%25.txt`), href);
      assert.ok(URL.canParse(href), href);
    },
  },
];
