import { Random } from '../../model/random.ts';

// A step is a method's name and its arguments.

export const FILES = ['a.txt', 'd/b.json', 'd/File 10.txt', 'd/file 9.txt', 'd/e/ü+%20.txt', 'de/c.css'];
const ABSENT = ['new.txt', 'd/new.json', 'n/e/w.txt', 'd/no-extension'];
const DIRECTORIES = ['d', 'd/e', 'de', 'n', 'n/e'];
const REFUSED = ['../out.txt', 'd/../../out.txt', '..', 'bell\u0007.txt', 'zero\u200bwidth.txt'];
const VISIBILITIES = ['public', 'private'];
const HEADERS = {
  'Cache-Control': 'max-age=61',
  'Content-Disposition': 'attachment; filename="x.txt"',
  'Content-Language': 'de',
  'Content-Type': 'application/x-other',
};

export const inAnHour = () => Date.now() + 3_600_000;

export function script(seed, length, { name, hasVisibility }) {
  const random = new Random(seed);
  const maybe = (options) => (random.oneIn(3) ? options : {});
  const spell = (path) =>
    random.oneIn(4) ? random.pick([`/${path}`, `./${path}`, `x/../${path}`, `${path}/`, `//${path}`]) : path;
  const mostly = (usual, other) => () =>
    random.oneIn(20) ? random.pick(REFUSED) : spell(random.pick(random.oneIn(10) ? other : usual));
  const file = mostly([...FILES, ...FILES, ...ABSENT], DIRECTORIES);
  const target = mostly([...FILES, ...ABSENT, ...ABSENT], DIRECTORIES);
  const directory = mostly(DIRECTORIES, [...FILES, '']);
  const visibility = () => (hasVisibility ? maybe({ visibility: random.pick(VISIBILITIES) }) : {});
  const text = () => random.bytes(random.below(12)).toString('base64');
  const contents = () => random.pick([text(), `é${text()}`, random.bytes(9), [text(), text()]]);
  const write = () => [
    'write',
    target(),
    contents(),
    { ...visibility(), ...maybe({ mimeType: 'image/x-own' }), ...maybe({ cacheControl: 'no-store' }) },
  ];
  // On a disk, Flystorage throws an uncaught exception if it is asked for the etag of a missing file.
  const checksums = [{ algo: 'md5', encoding: 'base64' }, { algo: 'sha512' }];
  if (name !== 'disk') checksums.push({ algo: 'etag' });
  const on = (path, ...methods) => methods.map((method) => () => [method, path()]);
  const steps = [
    write,
    write,
    write,
    ...on(file, 'read', 'readToString', 'readToBuffer', 'readToUint8Array', 'deleteFile', 'fileExists'),
    ...on(file, 'stat', 'statFile', 'fileSize', 'lastModified', 'mimeType', 'checksum'),
    ...on(directory, 'createDirectory', 'deleteDirectory', 'directoryExists', 'stat', 'list'),
    () => ['list', directory(), { deep: random.oneIn(2) }],
    () => ['list', random.pick(['', '/', '.']), { deep: random.oneIn(2) }],
    () => [
      'copyFile',
      file(),
      target(),
      { ...visibility(), ...maybe({ retainVisibility: random.oneIn(2) }) },
    ],
    () => [
      'moveFile',
      file(),
      target(),
      { ...visibility(), ...maybe({ retainVisibility: random.oneIn(2) }) },
    ],
    () => ['checksum', file(), random.pick(checksums)],
    () => ['publicUrl', file(), { baseUrl: 'https://cdn.example.com/files' }],
    () => ['publicUrl', file(), { baseUrl: 'https://{subdomain}.example.com/{uri}?v=1' }],
    () => ['temporaryUrl', file(), { expiresAt: inAnHour(), ...maybe({ responseHeaders: HEADERS }) }],
    () => ['prepareUpload', target(), { expiresAt: new Date(inAnHour()), contentType: 'image/x-own' }],
    ...(hasVisibility
      ? [...on(file, 'visibility'), () => ['changeVisibility', file(), random.pick(VISIBILITIES)]]
      : []),
  ];
  return Array.from({ length }, () => random.pick(steps)());
}
