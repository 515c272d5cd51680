import { StorageError } from '@larder/file-storage';

interface Precedence {
  readonly first: readonly string[];
  readonly later: readonly string[];
  readonly reason: string;
}

const PRECEDENCES: readonly Precedence[] = [
  { first: ['compression'], later: ['encryption'], reason: 'ciphertext does not compress' },
  {
    first: ['validate'],
    later: ['compression', 'encryption'],
    reason: "it must see the file's own bytes",
  },
  {
    first: ['storeAs', 'partition'],
    later: ['atomicWrite', 'checksum', 'compression'],
    reason: 'a file needs its final path before it is staged',
  },
];

/** Each of these has one metadata key or one format, so two of a kind in one storage would overwrite or misread each other's data. */
const ONLY_ONCE = ['checksum', 'compression', 'encryption'];

/** `beneath` names the plugins that come later in the array. */
export function checkOrder(name: string, beneath: readonly string[]): void {
  if (ONLY_ONCE.includes(name) && beneath.includes(name)) {
    throw new StorageError('invalid-config', `${name}() is in plugins twice. Keep one.`);
  }
  for (const { first, later, reason } of PRECEDENCES) {
    const misplaced = later.includes(name) && beneath.find((other) => first.includes(other));
    if (!misplaced) continue;
    throw new StorageError('invalid-config', `Put ${misplaced}() before ${name}() in plugins: ${reason}.`);
  }
}
