import type { Readable } from 'node:stream';
import type { Services } from '../../../integration-tests/src/servers/service.ts';
import type { Chunks } from '../contents.ts';

export type CloudName = 's3' | 'azure' | 'gcs';

/** A bucket. The service's endpoint is that of the relay in front of it. */
export interface Bucket<Name extends CloudName> {
  readonly store: Name;
  readonly service: Services[Name];
  readonly bucket: string;
  /** Opens the bucket in the `larder` command, if that has `env`. */
  readonly url: string;
  readonly env: Readonly<Record<string, string>>;
  /** A local directory to sync with. It is emptied together with the bucket. */
  readonly folder: string;
}

/** Where a job's files are. It is plain data, so it can be given to another process. */
export type Site =
  { readonly store: 'disk'; readonly root: string } | Bucket<'s3'> | Bucket<'azure'> | Bucket<'gcs'>;

export type OnFile = (path: string, size?: number) => void;

/** The jobs' steps, each written as the library's own manual suggests. */
export interface Client {
  write(path: string, bytes: Buffer): Promise<unknown>;
  read(path: string): Promise<Uint8Array>;
  sizeOf(path: string): Promise<number | undefined>;
  writeStream(path: string, stream: Readable, size: number): Promise<unknown>;
  readStream(path: string): Promise<Chunks>;
  /** Reports each file at any depth. It need not give sizes unless asked. */
  list(directory: string, withSizes: boolean, onFile: OnFile): Promise<void>;
  deleteTree(directory: string): Promise<unknown>;
}

export function notOffered(site: Site): never {
  throw new Error(`This contender is not set up for ${site.store}.`);
}

export interface Cipher {
  /** Encrypts and discards. Gives the length of the ciphertext. */
  encrypt(plain: Iterable<Buffer>): Promise<number>;
  /** Encrypts and keeps. Gives a way to decrypt. */
  keep(plain: Iterable<Buffer>, size: number): Promise<() => Chunks | Promise<Chunks>>;
}
