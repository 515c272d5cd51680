import type { StorageAdapter } from '@larder/file-storage/adapter';
import { BucketAdapter } from './bucket-adapter.ts';
import { resolveConnection, type S3StorageOptions } from './connection.ts';
import { resolveSettings } from './settings.ts';
import { HttpTransport } from './transport/http/http-transport.ts';

/**
 * Keeps files in a bucket of Amazon S3 or a compatible store, with no SDK. Making one sends nothing and starts
 * nothing, so a Worker can do it at module scope.
 */
export class S3StorageAdapter extends BucketAdapter {
  readonly #transport: HttpTransport;

  constructor(options: S3StorageOptions) {
    const [connection, bucketOptions] = resolveConnection(options);
    const settings = resolveSettings(bucketOptions, connection.endpoint !== undefined);
    const transport = new HttpTransport(connection, settings);
    super(transport, settings);
    this.#transport = transport;
  }

  /** A store can copy between two adapters that have its endpoint and the same keys, or the same function for them. */
  canCopyFrom(source: StorageAdapter): boolean {
    return #transport in source && source.#transport.isSameAs(this.#transport);
  }
}
