import { randomUUID } from 'node:crypto';
import { FileStorage } from '@larder/file-storage';
import { expect, onTestFinished } from 'vitest';
import type { Cloud, Connection, ConnectOptions } from '../clouds/cloud.ts';
import { type Relay, startRelay } from '../network/index.ts';
import type { ServiceName, Services } from '../servers/index.ts';
import { watchClientRequests } from './client-requests.ts';

export type SetUp = (options?: Pick<ConnectOptions, 'bucket'>) => Promise<Rig>;

/** One place in a bucket, reached both through a relay and directly. It lasts for one test. */
export class Rig {
  readonly relay: Relay;
  /** Goes through the relay. */
  readonly storage: FileStorage;
  /** Goes round the relay, to arrange files and to see what became of them. */
  readonly direct: FileStorage;
  readonly chunkSize: number;
  readonly #owner: Connection;
  readonly #clientRequests: ReturnType<typeof watchClientRequests>;

  static async start<Name extends ServiceName>(
    cloud: Cloud<Name>,
    service: Services[Name],
    options: ConnectOptions = {},
  ): Promise<Rig> {
    const prefix = `faults-${randomUUID()}`;
    const owner = await cloud.connect(service, { ...options, prefix });
    onTestFinished(() => owner.close());
    const relay = await startRelay(service.endpoint);
    onTestFinished(() => relay.stop());
    const relayed = await cloud.connect(service, { prefix, bucket: owner.bucket, endpoint: relay.endpoint });
    onTestFinished(() => relayed.close());
    relay.reset();
    return new Rig(relay, relayed, owner, cloud.chunkSize);
  }

  private constructor(relay: Relay, relayed: Connection, owner: Connection, chunkSize: number) {
    this.relay = relay;
    this.storage = new FileStorage(relayed.adapter);
    this.direct = new FileStorage(owner.adapter);
    this.chunkSize = chunkSize;
    this.#owner = owner;
    this.#clientRequests = watchClientRequests(new URL(relay.endpoint).host);
    onTestFinished(this.#clientRequests.stop);
  }

  async countOpenUploads(): Promise<number> {
    return (await this.#owner.countOpenUploads?.()) ?? 0;
  }

  /** Waits until neither end has a request open. */
  async expectQuiet(context = ''): Promise<void> {
    const open = () => ({ atRelay: this.relay.activeRequests, atClient: this.#clientRequests.open() });
    const message = `Requests were left open. ${context}`;
    await expect.poll(open, { interval: 5, timeout: 15_000, message }).toEqual({ atRelay: 0, atClient: [] });
  }

  /** What passed the relay, for the message of a failure. */
  transcript(): string {
    const lines = this.relay.requests.map(({ index, method, url, status, fault }) =>
      `  ${index}: ${method} ${url.slice(0, 200)} -> ${status ?? '-'} ${fault ? `[${fault.kind}]` : ''}`.trimEnd(),
    );
    return `Requests:\n${lines.slice(0, 30).join('\n')}\n`;
  }
}
