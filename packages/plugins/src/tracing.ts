/**
 * OpenTelemetry spans for a storage. It is an entry point of its own because it needs `@opentelemetry/api`.
 *
 * @module
 */
import type { StoragePlugin } from '@larder/file-storage';
import {
  type AdapterChanges,
  type DeleteFailure,
  type FileRecord,
  mustBe,
  type Rules,
} from '@larder/file-storage/adapter';
import { type Attributes, type Span, type Tracer, trace } from '@opentelemetry/api';
import { layer } from './layers/layer.ts';
import { checkPlugin } from './layers/settings.ts';
import { endWithBody, recordFailure } from './observing/spans.ts';

export interface TracingOptions {
  /** The default comes from the global provider. */
  readonly tracer?: Tracer;
  /** Set it to false where paths hold personal data. The default is true. */
  readonly recordPaths?: boolean;
}

const RULES: Rules<TracingOptions> = {
  tracer: {
    expected: 'a Tracer',
    accepts: (tracer) => typeof (tracer as Tracer | null)?.startActiveSpan === 'function',
  },
  recordPaths: mustBe.flag,
};

/** Makes a span, such as `larder.write`, for each operation that reaches the adapter. An SDK's own spans nest in it. */
export function tracing(options: TracingOptions = {}): StoragePlugin {
  checkPlugin('tracing', options, RULES);
  const { tracer = trace.getTracer('@larder/plugins'), recordPaths = true } = options;
  const at = (path?: string, target?: string): Attributes =>
    recordPaths ? { 'file.path': path, 'larder.target_path': target } : {};

  return layer('tracing', (inner) => {
    /** `finish` takes the result, and must see to it that the span ends. */
    function traced<Args extends unknown[], Result>(
      name: string,
      operation: (...args: Args) => Promise<Result>,
      describe: (...args: NoInfer<Args>) => Attributes,
      finish: (span: Span, result: NoInfer<Result>) => NoInfer<Result> = end,
    ): (...args: Args) => Promise<Result> {
      return (...args) => {
        const attributes = { 'larder.root': inner.rootHref, ...describe(...args) };
        return tracer.startActiveSpan(`larder.${name}`, { attributes }, async (span) => {
          try {
            return finish(span, await operation.apply(inner, args));
          } catch (error) {
            recordFailure(span, error);
            span.end();
            throw error;
          }
        });
      };
    }

    const ofPath = (path: string, ..._rest: unknown[]): Attributes => at(path);
    const ofPaths = (from: string, to: string, ..._rest: unknown[]): Attributes => at(from, to);
    const changes: AdapterChanges = {
      write: traced('write', inner.write, ofPath, endWithSize),
      read: traced('read', inner.read, ofPath, endWithBody),
      stat: traced('stat', inner.stat, ofPath, endWithSize),
      list: traced('list', inner.list, ofPath),
      copy: traced('copy', inner.copy, ofPaths, endWithSize),
      move: inner.move && traced('move', inner.move, ofPaths, endWithSize),
      delete: traced(
        'delete',
        inner.delete,
        (targets, _call) => ({
          'larder.count': targets.length,
          ...(targets.length === 1 && at(targets[0]?.key)),
        }),
        endWithFailures,
      ),
      deleteDirectory:
        inner.deleteDirectory && traced('deleteDirectory', inner.deleteDirectory, ofPath, endWithFailures),
    };
    for (const name of OTHER_OPERATIONS) {
      const operation = inner[name] as ((path: string) => Promise<unknown>) | undefined;
      if (operation) Object.assign(changes, { [name]: traced(name, operation, ofPath) });
    }
    return changes;
  });
}

const OTHER_OPERATIONS = [
  'createDirectory',
  'directoryExists',
  'visibility',
  'changeVisibility',
  'storedChecksum',
  'publicUrl',
  'temporaryUrl',
  'prepareUpload',
] as const;

function end<Result>(span: Span, result: Result): Result {
  span.end();
  return result;
}

function endWithSize<File extends FileRecord | undefined>(span: Span, file: File): File {
  if (file) span.setAttribute('file.size', file.size);
  return end(span, file);
}

function endWithFailures(span: Span, failures: DeleteFailure[]): DeleteFailure[] {
  if (failures[0]) recordFailure(span, failures[0].error);
  return end(span, failures);
}
