import { posix } from 'node:path';
import { isDeepStrictEqual as same } from 'node:util';
import { inAnHour } from './scripts.ts';

/** The types that a script's files can have, after writes that name one and copies that keep it. */
const TYPES = /^(?:image\/x-own|text\/(?:plain|css)|application\/(?:json|octet-stream))$/;

const keyOf = (path) => posix.join('/', path).replace(/^\/|\/$/g, '');
const isFile = (stored, path) => keyOf(path) !== '' && keyOf(path) in stored;
const isDirectory = (stored, path) =>
  keyOf(path) === '' || Object.keys(stored).some((key) => key.startsWith(`${keyOf(path)}/`));
const filesIn = (stored) => Object.entries(stored).filter(([key]) => key !== '' && !key.endsWith('/'));
const isTransfer = (method) => method === 'copyFile' || method === 'moveFile';

const weRefuse = ({ theirs, ours, before }) => !theirs.error && ours.error && same(ours.stored, before);
const theyRefuse = ({ theirs, ours }) => theirs.error && !ours.error;
const bothAnswer = ({ theirs, ours }) => !theirs.error && !ours.error && same(theirs.stored, ours.stored);
const weChangeNothing = ({ ours, before }) => same(ours.stored, before);

/** Whether the one difference is the new file's visibility, and ours is as expected. */
function onlyTargetIs(isPublic, { method, args, theirs, ours }) {
  if (theirs.error || ours.error || !(method === 'write' || isTransfer(method))) return false;
  const key = keyOf(args[method === 'write' ? 0 : 1]);
  return same(ours.stored, { ...theirs.stored, [key]: { ...theirs.stored[key], isPublic } });
}

/**
 * Every way in which the layer may differ from Flystorage. `subject` is the row of the migration guide that says so.
 * `explains` is asked about a step on which the two disagree. `example` must show the difference on each store in `on`.
 */
export const DIFFERENCES = [
  {
    subject: 'New files',
    on: ['disk'],
    example: [['write', 'new.txt', 'x', { visibility: undefined }]],
    explains: (step, [, , options]) =>
      step.store === 'disk' &&
      !options?.visibility &&
      (step.method === 'write' ? 'visibility' in options : options?.retainVisibility === false) &&
      onlyTargetIs(false, step),
  },
  {
    subject: 'The `visibility` option',
    on: ['disk'],
    example: [
      ['write', 'a.txt', 'x', { visibility: 'private' }],
      ['copyFile', 'a.txt', 'new.txt', { visibility: 'private' }],
      ['moveFile', 'a.txt', 'new.txt', { visibility: 'private' }],
    ],
    explains(step, [, , options]) {
      const visibility = options?.visibility ?? (step.method === 'write' ? 'public' : undefined);
      return step.store === 'disk' && visibility && onlyTargetIs(visibility === 'public', step);
    },
  },
  {
    subject: 'Visibility of a copy',
    on: ['S3 with ACLs'],
    example: [['copyFile', 'a.txt', 'new.txt', {}]],
    explains: (step, [from, , options]) =>
      isTransfer(step.method) &&
      !options.visibility &&
      options.retainVisibility !== false &&
      onlyTargetIs(step.before[keyOf(from)]?.isPublic, step),
  },
  {
    subject: 'A bucket without ACLs',
    on: ['S3'],
    example: [['copyFile', 'a.txt', 'new.txt', { retainVisibility: true }]],
    explains: (step, [from, to, options]) =>
      isTransfer(step.method) &&
      step.store === 'S3' &&
      options.retainVisibility &&
      theyRefuse(step) &&
      same(step.ours.stored[keyOf(to)], step.before[keyOf(from)]),
  },
  {
    subject: 'A directory in place of a file',
    on: ['disk'],
    example: [
      ['moveFile', 'd', 'n', {}],
      ['changeVisibility', 'd', 'private'],
      ['visibility', 'd'],
      ['deleteFile', 'd'],
      ['readToString', 'd'],
    ],
    explains(step, [path]) {
      if (step.store !== 'disk' || isFile(step.before, path) || !weChangeNothing(step)) return false;
      if (step.method === 'deleteFile') return theyRefuse(step);
      if (step.method.startsWith('read'))
        return step.theirs.error === 'another error' && step.ours.wasFileNotFound;
      return /^(?:moveFile|changeVisibility|visibility)$/.test(step.method) && weRefuse(step);
    },
  },
  {
    subject: 'A file in place of a directory',
    on: ['disk'],
    example: [
      ['fileExists', 'a.txt/b'],
      ['deleteDirectory', 'a.txt'],
    ],
    explains: (step, [path]) =>
      (step.method === 'fileExists' ? step.ours.value === false : step.method === 'deleteDirectory') &&
      filesIn(step.before).some(([key]) => `${keyOf(path)}/`.startsWith(`${key}/`)) &&
      theyRefuse(step) &&
      weChangeNothing(step),
  },
  {
    subject: 'A failed copy or move',
    on: ['disk'],
    example: [
      ['copyFile', 'new.txt', 'n/e/w.txt', {}],
      ['copyFile', 'de', 'a.txt', {}],
    ],
    explains: (step) =>
      isTransfer(step.method) &&
      step.theirs.error &&
      same({ ...step.theirs, stored: step.before }, step.ours),
  },
  {
    subject: 'A copy or move onto itself',
    on: ['S3'],
    example: [['moveFile', 'a.txt', '/a.txt', {}]],
    explains: ({ method, before, ours }, [from, to]) =>
      isTransfer(method) &&
      keyOf(from) === keyOf(to) &&
      isFile(before, from) &&
      !ours.error &&
      ours.stored[keyOf(to)].contents === before[keyOf(from)].contents,
  },
  {
    subject: 'The root',
    on: ['disk', 'S3'],
    example: [['deleteDirectory', '/']],
    explains: (step, [path]) =>
      keyOf(path) === '' &&
      (step.method === 'deleteDirectory'
        ? step.ours.error === 'UnableToDeleteDirectory' && weChangeNothing(step)
        : step.method === 'createDirectory' && !step.ours.error && weChangeNothing(step)),
  },
  {
    subject: '`read`',
    on: ['disk'],
    example: [['read', 'new.txt']],
    explains: ({ method, theirs: { late, ...theirs }, ours }) =>
      method === 'read' && late && same(theirs, ours),
  },
  {
    subject: '`size`',
    on: ['disk'],
    example: [['write', 'a.txt', 'four', { size: 3 }]],
    explains: (step, [, , options]) => options?.size !== undefined && weRefuse(step),
  },
  {
    subject: 'Unknown options',
    on: ['disk', 'S3'],
    example: [['write', 'new.txt', 'x', { mimetype: 'text/x-misspelt' }]],
    explains: (step, [, , options]) => options?.mimetype && weRefuse(step),
  },
  {
    subject: "S3's own options",
    on: ['S3'],
    example: [
      ['write', 'new.txt', 'x', { Tagging: 'a=b' }],
      ['write', 'new.txt', 'x', { StorageClass: 'STANDARD' }],
    ],
    explains: (step, [, , options]) => (options?.Tagging || options?.StorageClass) && weRefuse(step),
  },
  {
    subject: 'Paths',
    on: ['disk'],
    example: [
      ['fileExists', 'dots../a.txt'],
      ['write', '.larder-fs/a.txt', 'x', {}],
    ],
    explains: (step, [path]) =>
      (path.startsWith('dots../') && theyRefuse(step)) || (path.startsWith('.larder-fs') && weRefuse(step)),
  },
  {
    subject: '`stat` of a directory',
    on: ['disk', 'S3'],
    example: [['stat', 'd']],
    explains: ({ method, before, ours }, [path]) =>
      method === 'stat' &&
      isDirectory(before, path) &&
      same(ours.value, { path: keyOf(path), type: 'directory', isFile: false, isDirectory: true }),
  },
  {
    subject: '`list` of a missing directory',
    on: ['disk'],
    example: [['list', 'n']],
    explains: (step, [path]) =>
      step.method === 'list' &&
      !isDirectory(step.before, path) &&
      theyRefuse(step) &&
      same(step.ours.value, []),
  },
  {
    subject: 'A deep `list`',
    on: ['S3 with ACLs'],
    example: [['list', '', { deep: true }]],
    explains(step, [, options]) {
      if (step.method !== 'list' || !options?.deep || !bothAnswer(step)) return false;
      const theirs = new Set(step.theirs.value.filter(({ isFile }) => !isFile).map(({ path }) => path));
      const shared = step.ours.value.filter(
        ({ path, isFile }) => isFile || theirs.has(path) || !isDirectory(step.before, path),
      );
      return same(shared, step.theirs.value);
    },
  },
  {
    subject: '`mimeType`',
    on: ['disk'],
    example: [
      ['mimeType', 'new.txt'],
      ['write', 'a.txt', 'x', { mimeType: 'image/x-own' }],
      ['mimeType', 'a.txt'],
    ],
    explains: ({ method, before, ours, store }, [path]) =>
      method === 'mimeType' &&
      store === 'disk' &&
      (isFile(before, path) ? TYPES.test(ours.value) : ours.error === 'UnableToGetMimeType'),
  },
  {
    subject: 'The character set',
    on: ['S3'],
    example: [['temporaryUrl', 'd/e/ü+%20.txt', { expiresAt: inAnHour() }]],
    explains: ({ method, theirs, ours }) =>
      method === 'temporaryUrl' &&
      same(ours.value, {
        ...theirs.value,
        'content-type': `${theirs.value?.['content-type']}; charset=utf-8`,
      }),
  },
  {
    subject: '`checksum`',
    on: ['disk', 'S3'],
    example: [
      ['checksum', 'a.txt'],
      ['checksum', 'a.txt', { algo: 'etag' }],
    ],
    explains: (step, [, options]) =>
      step.method === 'checksum' &&
      (step.store === 'disk'
        ? options?.algo === 'etag'
        : /^[\da-f]{32}$/.test(step.ours.value) && !options) &&
      theyRefuse(step),
  },
  {
    subject: '`baseUrl`',
    on: ['disk', 'S3'],
    example: [['publicUrl', 'd/File 10.txt', { baseUrl: 'https://cdn.example.com/files' }]],
    explains(step, [path, options]) {
      if (step.method !== 'publicUrl') return false;
      if (options.baseUrl.includes('{subdomain}'))
        return step.store === 'disk' && step.ours.error === 'UnableToGetPublicUrl';
      return (
        step.ours.value === `${options.baseUrl}/${keyOf(path).split('/').map(encodeURIComponent).join('/')}`
      );
    },
  },
  {
    subject: '`responseHeaders`',
    on: ['S3'],
    example: [
      [
        'temporaryUrl',
        'a.txt',
        { expiresAt: inAnHour(), responseHeaders: { Expires: new Date(0).toUTCString() } },
      ],
    ],
    explains: (step, [, options]) => options?.responseHeaders?.Expires && weRefuse(step),
  },
  {
    subject: '`prepareUpload`',
    on: ['disk', 'S3'],
    example: [['prepareUpload', '../a.txt', { expiresAt: inAnHour() }]],
    explains: ({ theirs, ours }) =>
      theirs.error === 'UnableToGetTemporaryUrl' &&
      same(ours, { ...theirs, error: 'UnableToPrepareUploadRequest', code: ours.code }),
  },
];

export function differenceOf(step) {
  return DIFFERENCES.find(({ explains }) => explains(step, step.args));
}
