import assert from 'node:assert/strict';
import { holds } from '../cases/assertions.ts';
import type { Case } from '../cases/case.ts';
import { PNG, streamOf } from '../cases/samples.ts';

export const types: readonly Case[] = [
  {
    name: 'takes the type from the extension, whatever the contents',
    async run({ storage }) {
      for (const [path, contents, type] of [
        ['text.png', 'text', 'image/png'],
        ['bytes.png', PNG, 'image/png'],
        ['stream.png', streamOf(PNG), 'image/png'],
        ['a.svg', '<?xml version="1.0"?><svg/>', 'image/svg+xml'],
        ['a.css', 'a {}', 'text/css'],
        ['a.docx', 'PK\x03\x04', 'application/vnd.openxmlformats-officedocument.wordprocessingml.document'],
      ] as const) {
        await storage.write(path, contents);
        assert.equal(await storage.mimeType(path), type);
      }
    },
  },
  {
    name: 'takes the type from magic bytes where the name says nothing',
    async run({ storage }) {
      await storage.write('picture', streamOf(PNG, 3));
      assert.equal(await storage.mimeType('picture'), 'image/png');
      await holds(storage, 'picture', PNG);
      await storage.write('unknown', new Uint8Array([7, 1, 7, 2, 7, 3]));
      assert.equal(await storage.mimeType('unknown'), 'application/octet-stream');
    },
  },
  {
    name: 'prefers the extension to a type that says nothing',
    async run({ storage }) {
      for (const [path, name, claimed, type] of [
        ['logo.svg', 'blob', 'application/octet-stream', 'image/svg+xml'],
        ['upload-1', 'report.csv', 'application/octet-stream', 'text/csv'],
        ['report.csv', 'report.csv', 'application/vnd.ms-excel', 'text/csv'],
        ['report.xls', 'report.xls', 'application/vnd.ms-excel', 'application/vnd.ms-excel'],
      ] as const) {
        await storage.write(path, new File(['text'], name, { type: claimed }));
        assert.equal(await storage.mimeType(path), type);
      }
    },
  },
  {
    name: 'prefers a given type, then that of a Blob',
    async run({ storage }) {
      const blob = new Blob([PNG as Uint8Array<ArrayBuffer>], { type: 'image/x-blob' });
      await storage.write('given.png', blob, { mimeType: 'application/octet-stream' });
      assert.equal(await storage.mimeType('given.png'), 'application/octet-stream');
      await storage.write('blob.png', blob);
      assert.equal(await storage.mimeType('blob.png'), 'image/x-blob');
    },
  },
];
