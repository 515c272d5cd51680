import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { namesOf, outcomeOf } from './disks.ts';

const everything = async (disk) => namesOf(await disk.listAll('/', { recursive: true })).sort();
const typeOf = async (disk, key) => (await disk.getMetaData(key)).contentType;
const fill = (disk, ...keys) => Promise.all(keys.map((key) => disk.put(key, 'hello')));

/**
 * Every known difference from Flydrive, by its subject in the migration guide. `run` starts with the file `a.txt`, and
 * `disk` and `s3` give Flydrive's outcome and then Larder's. A store on which the two agree is left out.
 */
export const DIFFERENCES = [
  {
    subject: 'Write options on a disk',
    run: (disk) => disk.put('b.txt', '', { contentType: 'image/png' }).then(() => typeOf(disk, 'b.txt')),
    disk: ['text/plain', 'image/png'],
  },
  {
    subject: 'Write options on a disk',
    run: (disk) => disk.put('b.txt', 'hello', { contentLength: 9 }),
    disk: [undefined, 'E_CANNOT_WRITE_FILE'],
    only: 'disk',
  },
  {
    subject: "A provider's options",
    run: (disk) => disk.put('b.txt', '', { StorageClass: 'STANDARD' }),
    disk: [undefined, 'E_CANNOT_WRITE_FILE'],
    s3: [undefined, 'E_CANNOT_WRITE_FILE'],
  },
  {
    subject: 'Visibility',
    run: (disk) => disk.setVisibility('a.txt', 'public').then(() => disk.getVisibility('a.txt')),
    disk: ['private', 'public'],
    s3: ['private', 'E_CANNOT_SET_VISIBILITY'],
  },
  {
    subject: 'The visibility of a missing file',
    run: (disk) => disk.getVisibility('none'),
    disk: ['private', 'E_CANNOT_GET_METADATA'],
    s3: ['private', 'E_CANNOT_GET_METADATA'],
  },
  {
    subject: 'The type of a copy',
    run: (disk) => disk.copy('a.txt', 'b.png').then(() => typeOf(disk, 'b.png')),
    disk: ['image/png', 'text/plain'],
  },
  {
    subject: 'The options of a copy',
    run: (disk) =>
      disk.copy('a.txt', 'b.txt', { contentType: 'image/png' }).then(() => typeOf(disk, 'b.txt')),
    disk: ['text/plain', 'image/png'],
    s3: ['text/plain', 'image/png'],
  },
  {
    subject: 'A file with no extension',
    run: (disk) => disk.put('b', '%PDF-1.7').then(() => typeOf(disk, 'b')),
    disk: [undefined, 'application/pdf'],
    s3: ['application/octet-stream', 'application/pdf'],
  },
  {
    subject: '`etag`',
    run: async (disk) => (await disk.getMetaData('a.txt')).etag[0],
    disk: ['W', '"'],
  },
  {
    subject: 'A move onto itself',
    run: async (disk) => [await outcomeOf(() => disk.move('a.txt', 'a.txt')), await disk.exists('a.txt')],
    disk: [
      [undefined, false],
      [undefined, true],
    ],
    s3: [
      ['E_CANNOT_MOVE_FILE', true],
      [undefined, true],
    ],
  },
  {
    subject: 'A failed write',
    async run(disk) {
      async function* failing() {
        yield Buffer.from('half');
        throw new Error('The source broke.');
      }
      await outcomeOf(() => disk.putStream('a.txt', Readable.from(failing())));
      return (await disk.get('a.txt')) === 'hello';
    },
    disk: [false, true],
    only: 'disk',
  },
  {
    subject: '`getBytes`',
    run: (disk) => disk.put('b', '').then(async () => (await disk.getBytes('b')).length === 0),
    disk: [false, true],
  },
  {
    subject: '`getStream`',
    run: async (disk) => text(await disk.getStream('none')),
    disk: ['other error', 'E_CANNOT_READ_FILE'],
  },
  {
    subject: 'A prefix',
    async run(disk) {
      await fill(disk, 'users/1/a', 'users/10/a');
      const listed = namesOf(await disk.listAll('users/1', { recursive: true }));
      await disk.deleteAll('users/1');
      return [listed, await everything(disk)];
    },
    s3: [
      [['users/1/a', 'users/10/a'], ['a.txt']],
      [['users/1/a'], ['a.txt', 'users/10/a']],
    ],
  },
  {
    subject: 'A prefix',
    run: async (disk) => [await outcomeOf(() => disk.deleteAll('a.txt')), await everything(disk)],
    disk: [
      [undefined, []],
      [undefined, ['a.txt']],
    ],
    s3: [
      [undefined, []],
      [undefined, ['a.txt']],
    ],
  },
  {
    subject: '`deleteAll`',
    run: (disk) => disk.deleteAll('').then(() => everything(disk)),
    disk: [[], 'E_INVALID_KEY'],
    s3: [[], 'E_INVALID_KEY'],
  },
  {
    subject: 'A directory in place of a file',
    run: (disk) => fill(disk, 'd/a').then(() => disk.delete('d')),
    disk: ['E_CANNOT_DELETE_FILE', undefined],
  },
  {
    subject: 'A directory in place of a file',
    run: (disk) => disk.exists('a.txt/b'),
    disk: ['E_CANNOT_CHECK_FILE_EXISTENCE', false],
  },
  {
    subject: 'Empty directories',
    run: (disk) => outcomeOf(() => disk.copy('none', 'd/a')).then(async () => namesOf(await disk.listAll())),
    disk: [['a.txt', 'd/'], ['a.txt']],
  },
  {
    subject: 'The order of a listing',
    run: (disk) => fill(disk, 'z/a').then(async () => namesOf(await disk.listAll())),
    s3: [
      ['z/', 'a.txt'],
      ['a.txt', 'z/'],
    ],
  },
  {
    subject: 'Pages',
    run: (disk) => fill(disk, 'b').then(async () => namesOf(await disk.listAll('/', { maxResults: 1 }))),
    disk: [['a.txt', 'b'], ['a.txt']],
  },
  {
    subject: 'The metadata of a listed file',
    run: async (disk) => (await [...(await disk.listAll()).objects][0].getMetaData()).contentLength,
    s3: [undefined, 5],
  },
  {
    subject: 'Listing errors',
    run: (disk) => disk.listAll('/', { maxResults: -1 }).then(namesOf),
    disk: [['a.txt'], 'E_CANNOT_LIST_DIRECTORY'],
    s3: ['other error', 'E_CANNOT_LIST_DIRECTORY'],
  },
  {
    subject: '`getSignedUploadUrl`',
    async run(disk) {
      const url = await disk.getSignedUploadUrl('b.png');
      return (await fetch(url, { method: 'PUT', body: '', headers: { 'Content-Type': 'text/html' } })).status;
    },
    s3: [200, 403],
    only: 's3',
  },
  {
    subject: 'A bad key',
    run(disk) {
      try {
        return disk.get('../a').catch(() => 'rejects');
      } catch {
        return 'throws';
      }
    },
    disk: ['throws', 'rejects'],
    s3: ['throws', 'rejects'],
  },
];

/** The keys that the two libraries read differently, by their row in the guide, each with an example. */
export const KEY_DIFFERENCES = [
  {
    subject: 'With a tab, a line break or other white space',
    pattern: /[^\S ]/,
    example: ['a\tb', 'a\tb', 'a b'],
  },
  {
    subject: 'With several dots, spaces or slashes at either end',
    pattern: /^[./\\ ]{2}|[./\\ ]{2}$/,
    example: ['..a', '.a', 'a'],
  },
  {
    subject: 'With a first or last segment of only dots and spaces',
    pattern: /^[. ]+[/\\]|[/\\][. ]+$/,
    example: ['a/...', 'a/..', 'E_UNALLOWED_CHARACTERS'],
  },
  {
    subject: 'With three dots or more before a slash',
    pattern: /\.{3}[/\\]/,
    example: ['a.../b', 'a../b', 'a.../b'],
  },
  {
    subject: 'Of over 1,024 bytes',
    pattern: /.{1025}/,
    example: ['a'.repeat(1025), 'a'.repeat(1025), 'E_UNALLOWED_CHARACTERS'],
  },
];
