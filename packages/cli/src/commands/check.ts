import type { CaseResult } from '@larder/conformance';
import { type Capabilities, FileStorage, StorageError } from '@larder/file-storage';
import type { Command } from '../command-line/command.ts';
import { readPattern } from '../command-line/flags.ts';
import { parseLocation } from '../locations/location.ts';
import { columns, formatBytes } from '../output/format.ts';
import { openAdapter } from '../storages/open-adapter.ts';

/** Every other capability must have a label, so that a new one cannot be left out of the report. */
type NotAFeature = 'remote' | 'transformsBytes' | 'layers' | 'limits' | 'reasons';

const FEATURES = {
  atomicWrites: 'Atomic writes',
  ranges: 'Ranged reads',
  conditionalReads: 'Conditional reads',
  writeIfNotExists: 'Write if not exists',
  writeIfMatch: 'Write if match',
  conditionalCopies: 'Conditional copies',
  conditionalDeletes: 'Conditional deletes',
  attributes: 'Metadata, headers and times',
  directories: 'Directories',
  visibility: 'Visibility',
  publicUrls: 'Public URLs',
  temporaryUrls: 'Signed download URLs',
  responseHeaders: 'Headers in signed URLs',
  uploadUrls: 'Signed upload URLs',
  enforcesUploadType: 'Upload type enforced',
  enforcesUploadSize: 'Upload size enforced',
} satisfies Record<Exclude<keyof Capabilities, NotAFeature>, string>;

export const check: Command = {
  name: 'check',
  summary: 'Test a store, and print what it supports',
  usage: 'LOCATION',
  operands: [1, 1],
  flags: ['only', 'quiet'],
  details: `It runs the conformance suite in new directories named larder-check-*, and deletes them.
Nothing else is changed, so the store may be in use.`,
  async run([operand], { flags, output, signal }) {
    const only = readPattern(flags);
    const adapter = await openAdapter(parseLocation(operand as string));
    // One listing comes first, so that an unreachable store gives one error and not one for each case.
    await new FileStorage(adapter).listPage('', { limit: 1, signal });
    const { runConformance } = await import('@larder/conformance');
    const { aborted, counts } = await output.withProgress((update) => {
      let done = 0;
      const onResult = (result: CaseResult): void => {
        const { topic, name, status, reason } = result;
        output.print({ type: 'case', topic, name, status, reason }, ...describeFailure(result));
        update({ text: `${++done} cases  ${topic}` });
      };
      return runConformance({ create: () => adapter, only, onResult, signal });
    });
    if (aborted) return;

    const { capabilities } = adapter;
    const { passed, unsupported, failed } = counts;
    output.print({ type: 'capabilities', ...capabilities }, ...describeCapabilities(capabilities), '');
    output.print(
      { type: 'summary', passed, unsupported, failed },
      `${passed} passed, ${unsupported} unsupported, ${failed} failed`,
    );
    if (failed > 0)
      throw new StorageError(
        'unknown',
        `The store failed ${failed} of the cases. Do not rely on what they test.`,
      );
  },
};

function describeFailure({ status, topic, name, reason = '' }: CaseResult): string[] {
  return status === 'failed'
    ? [`FAILED ${topic}: ${name}`, ...reason.split('\n').map((line) => `  ${line}`), '']
    : [];
}

function describeCapabilities(capabilities: Capabilities): string[] {
  const rows = Object.entries(FEATURES).map(([name, label]): [string, string] => {
    const value = capabilities[name as keyof typeof FEATURES];
    return [label, typeof value === 'string' ? value : value ? 'yes' : 'no'];
  });
  const { maxFileSize } = capabilities.limits;
  if (maxFileSize < Number.MAX_SAFE_INTEGER) rows.push(['Largest file', formatBytes(maxFileSize)]);
  return ['The store supports:', ...columns(rows).split('\n')];
}
