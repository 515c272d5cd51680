import type { Client, Site } from '../contenders/client.ts';
import { type Contender, openClient, PEERS } from '../contenders/index.ts';
import type { Ground } from '../grounds/ground.ts';

export interface Setting {
  readonly contender: Contender;
  readonly site: Site;
  /** In files or in bytes. */
  readonly size: number;
}

export interface Attempt {
  /** The part that is timed. */
  run(): Promise<unknown>;
  check?(): Promise<void> | void;
  /** What the commands that it ran have used. Without this, the figures are those of the trial's own process. */
  usage?(): { readonly cpuMs: number; readonly peakMb: number };
}

/** `begin` runs in the contender's process, and the other two in the harness's. */
export interface Work {
  prepare?(ground: Ground, size: number): Promise<void>;
  begin(setting: Setting): Promise<Attempt>;
  /** Work that changes the store has this, and is prepared afresh for each run. */
  checkStore?(ground: Ground, size: number): Promise<void>;
}

export interface Target {
  /** The contender that is judged. The default is Larder, which on S3 goes through the SDK. */
  readonly subject?: Contender;
  /** The most that Larder's time may be, as a multiple of the rival's. */
  readonly ratio: number;
  readonly rival: Contender | 'best peer';
  readonly peakMb?: number;
  readonly requests?: number;
  /** Its peak must be below the rival's. */
  readonly inLessMemory?: true;
}

export function subjectOf(target: Target | undefined): Contender {
  return target?.subject ?? 'Larder';
}

export function rivalsOf({ rival }: Target): readonly Contender[] {
  return rival === 'best peer' ? PEERS : [rival];
}

export interface Job {
  /** What selects it on the command line. */
  readonly name: string;
  readonly title: string;
  readonly store: Site['store'];
  readonly work: Work;
  readonly size: number;
  readonly rounds: number;
  /** Replaces the plan's limit on one trial, for a job that takes minutes. */
  readonly limitMs?: number;
  readonly contenders: readonly Contender[];
  readonly target?: Target;
}

export function withClient(attempt: (client: Client, size: number) => Attempt): Work['begin'] {
  return async ({ contender, site, size }) => attempt(await openClient(contender, site), size);
}
