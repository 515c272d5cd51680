import type { FileAttributes, FileRecord } from '../../basics/file-record.ts';
import type { ListedKey } from '../../contract/requests.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import type { ScopedKey } from '../../runtime/scope.ts';
import { digestOf } from '../inspect/checksum.ts';
import type { DirectoryJob } from './directory-job.ts';

export interface ComparedFiles {
  readonly source: ComparedFile;
  readonly target: ComparedFile;
}

/** A listed file. The store is asked about it only for what the listing does not say, and only once. */
export class ComparedFile {
  readonly location: ScopedKey;
  readonly listed: ListedKey;
  readonly call: ActiveCall;
  readonly #job: DirectoryJob;
  #record: Promise<FileRecord | undefined> | undefined;
  #md5: Promise<string> | undefined;

  constructor(job: DirectoryJob, location: ScopedKey, listed: ListedKey, call: ActiveCall) {
    this.#job = job;
    this.location = location;
    this.listed = listed;
    this.call = call;
  }

  get isRemote(): boolean {
    return this.location.scope.capabilities.remote;
  }

  /** Otherwise the listing may have the time of the upload, and not the one that the file was given. */
  get isTimeListed(): boolean {
    return !this.isRemote || this.listed.attributes !== undefined;
  }

  /** A plugin that stores other bytes than the file's withdraws `storedChecksum`, and the listed digest goes with it. */
  get listedMd5(): string | undefined {
    const { adapter, capabilities } = this.location.scope;
    return adapter.storedChecksum && !capabilities.transformsBytes ? this.listed.md5 : undefined;
  }

  record(): Promise<FileRecord | undefined> {
    this.#record ??= this.location.scope.adapter.stat(this.location.key, this.call);
    return this.#record;
  }

  async time(): Promise<number | undefined> {
    return (this.isTimeListed ? this.listed : await this.record())?.lastModifiedMs;
  }

  /** A plugin may show other attributes than those that the store has listed. */
  async attributes(): Promise<FileAttributes | undefined> {
    return (this.location.scope.hasPlugins ? undefined : this.listed.attributes) ?? this.record();
  }

  async md5(): Promise<string> {
    if (this.listedMd5) return this.listedMd5;
    this.#md5 ??= this.digest('md5');
    return this.#md5;
  }

  /** In hex. */
  async digest(algo: string): Promise<string> {
    const { location, listed, call } = this;
    const digest = await this.#job.budget.spend(listed.size, call, () => digestOf(location, algo, call));
    return digest.toString('hex');
  }
}
