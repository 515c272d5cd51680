import type { DirectoryProgress, DirectoryReport } from '@larder/file-storage';
import type { Context } from '../command-line/command.ts';
import { labelOfChild } from '../locations/location.ts';
import { formatBytes } from '../output/format.ts';
import { reportDeletion, reportTransfer, warnOfLostEncoding } from './report.ts';
import type { Scan } from './scan.ts';
import type { DirectoryTransfer } from './transfer.ts';

/** Prints what a directory job does with each file, and then its totals. Paths start inside the two directories. */
export class DirectoryReporter {
  readonly #transfer: DirectoryTransfer;
  readonly #reasons: Scan['unusual'];
  readonly #context: Context;
  readonly #leftOut = new Set<string>();
  readonly #printedWarnings = new Set<string>();

  constructor(transfer: DirectoryTransfer, reasons: Scan['unusual'], context: Context) {
    this.#transfer = transfer;
    this.#reasons = reasons;
    this.#context = context;
  }

  file({ action, path, warning }: DirectoryProgress): void {
    const { kind, source, target } = this.#transfer;
    const [from, to] = [labelOfChild(source, path), labelOfChild(target, path)];
    if (action === 'irregular') this.leftInSource(source.kind === 'cloud' ? path : path.replace(/\/$/, ''));
    else if (action === 'deleted') reportDeletion(this.#context, to);
    else if (action === 'copied')
      reportTransfer(this.#context, kind === 'move' ? 'moved' : 'copied', from, to);
    else if (kind !== 'sync') reportTransfer(this.#context, 'skipped', from, to);

    if (action !== 'copied' || warning === undefined) return;
    this.#printedWarnings.add(warning);
    warnOfLostEncoding(this.#context, to);
  }

  leftInSource(path: string): void {
    this.#leaveOut(labelOfChild(this.#transfer.source, path), this.#reasons.get(path) ?? 'irregular name');
  }

  leftInTarget(path: string, reason: string): void {
    this.#leaveOut(labelOfChild(this.#transfer.target, path), reason);
  }

  /** The report's warnings that came with no copied file are about keys in a bucket that `--delete` could not name. */
  undeletedKeys({ warnings = [] }: DirectoryReport): void {
    const prefix = this.#transfer.target.path;
    for (const { path, message } of warnings) {
      if (!this.#printedWarnings.has(message))
        this.leftInTarget(path.slice(prefix ? prefix.length + 1 : 0), 'irregular name');
    }
  }

  summary({ copied, skipped, deleted, bytes }: DirectoryReport): void {
    const { kind } = this.#transfer;
    const { flags, output } = this.#context;
    const dryRun = flags['dry-run'] ?? false;
    const leftOut = this.#leftOut.size;
    const parts = [
      `${copied} ${kind === 'move' ? 'moved' : 'copied'} (${formatBytes(bytes)})`,
      (kind === 'sync' || skipped > 0) && `${skipped} skipped`,
      flags.delete && `${deleted} deleted`,
      leftOut > 0 && `${leftOut} left out`,
    ];
    output.print(
      { type: 'summary', copied, skipped, deleted, leftOut, bytes, dryRun },
      (dryRun ? 'dry run: ' : '') + parts.filter(Boolean).join(', '),
    );
  }

  #leaveOut(label: string, reason: string): void {
    if (!this.#leftOut.has(label)) this.#context.output.leftOut(label, reason);
    this.#leftOut.add(label);
  }
}
