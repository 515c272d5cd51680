import type { StorageAdapter } from '@larder/file-storage/adapter';
import type { ServiceName, Services } from '../servers/index.ts';

/** How shared tests reach one provider without knowing its SDK. */
export interface Cloud<Name extends ServiceName = ServiceName> {
  readonly service: Name;
  /** The smallest `chunkSize` that the provider takes. A write of more than twice this is sent in parts. */
  readonly chunkSize: number;
  /** Each connection has a client and sockets of its own, and retries with next to no back-off. */
  connect(service: Services[Name], options?: ConnectOptions): Promise<Connection>;
}

export interface ConnectOptions {
  /**
   * Where the adapter sends its requests in place of `service.endpoint`: a relay's endpoint. Making the bucket,
   * counting uploads and cleaning up still go straight to the service.
   */
  readonly endpoint?: string;
  readonly prefix?: string;
  /** Used as it is: neither made nor removed, and it need not exist. Without it, the bucket is a fresh one. */
  readonly bucket?: string;
}

export interface Connection {
  readonly adapter: StorageAdapter;
  readonly bucket: string;
  /** Opens the same place through `openStorage`, in a process that has `env`. */
  readonly url: string;
  readonly env: Readonly<Record<string, string>>;
  /** Uploads in the bucket that were begun and neither finished nor aborted, where the provider can tell. */
  countOpenUploads?(): Promise<number>;
  /** Closes the client's sockets, and removes a bucket that `connect` made. */
  close(): Promise<void>;
}
