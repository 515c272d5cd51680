import { quote } from '@larder/file-storage/adapter';
import type { Context } from '../command-line/command.ts';

const WOULD = { copied: 'would copy', moved: 'would move', deleted: 'would delete', skipped: 'would skip' };

export function reportTransfer(
  { output, flags }: Context,
  type: 'copied' | 'moved' | 'skipped',
  from: string,
  to: string,
): void {
  const dryRun = flags['dry-run'] ?? false;
  output.print({ type, from, to, dryRun }, `${dryRun ? WOULD[type] : type} ${from} -> ${to}`);
}

export function warnOfLostEncoding({ output }: Context, label: string): void {
  output.warn(
    `${quote(label)} has lost its Content-Encoding, and its bytes are still encoded. ` +
      'If it is uploaded again, browsers will not decode it. A plain path keeps no headers, but a file: URL does.',
  );
}

export function reportDeletion({ output, flags }: Context, path: string): void {
  const dryRun = flags['dry-run'] ?? false;
  output.print({ type: 'deleted', path, dryRun }, `${dryRun ? WOULD.deleted : 'deleted'} ${path}`);
}
