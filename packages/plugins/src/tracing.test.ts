import { SpanStatusCode } from '@opentelemetry/api';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { expect, test } from 'vitest';
import { checksum } from './index.ts';
import { failsWith, flipBit, MIB, noise, readUntilFailure, refusesConfig, rig } from './test/rig.ts';
import { tracing } from './tracing.ts';

function traced(options = {}) {
  const exporter = new InMemorySpanExporter();
  const tracer = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).getTracer(
    'test',
  );
  const spans = () =>
    exporter.getFinishedSpans().map(({ name, attributes, status }) => ({ name, attributes, status }));
  return { ...rig([tracing({ tracer, ...options }), checksum()]), spans };
}

test('makes a span for each operation', async () => {
  const { storage, spans } = traced();
  await storage.write('a', 'text');
  await storage.readToString('a');
  await storage.moveFile('a', 'b');
  await storage.list().toArray();
  await storage.deleteFile('b');
  expect(spans()).toMatchObject([
    { name: 'larder.write', attributes: { 'file.path': 'a', 'file.size': 4, 'larder.root': storage.href() } },
    { name: 'larder.read', attributes: { 'file.path': 'a', 'larder.bytes_read': 4 } },
    { name: 'larder.stat' },
    { name: 'larder.visibility' },
    { name: 'larder.move', attributes: { 'file.path': 'a', 'larder.target_path': 'b' } },
    { name: 'larder.list' },
    { name: 'larder.delete', attributes: { 'file.path': 'b', 'larder.count': 1 } },
  ]);
});

test('keeps the span of a read open until its stream ends, even unread', async () => {
  const { storage, raw, spans } = traced();
  await raw.write('a', noise(2 * MIB));
  const stream = await storage.read('a');
  expect(spans()).toEqual([]);
  await new Promise((resolve) => stream.destroy().once('close', resolve));
  expect(spans()).toMatchObject([{ name: 'larder.read', status: { code: SpanStatusCode.UNSET } }]);
});

test('marks failures by their code, those midway through a stream too', async () => {
  const { storage, damage, spans } = traced();
  const { etag } = await storage.write('a', noise(2 * MIB));
  await failsWith(storage.read('a', { ifNoneMatch: etag }), 'not-modified');
  await failsWith(storage.read('missing'), 'not-found');
  await damage('a', flipBit(0));
  await readUntilFailure(storage, 'a');
  expect(spans().map(({ attributes, status }) => [attributes['error.type'], status.code])).toEqual([
    [undefined, SpanStatusCode.UNSET],
    [undefined, SpanStatusCode.UNSET],
    ['not-found', SpanStatusCode.ERROR],
    ['integrity', SpanStatusCode.ERROR],
  ]);
});

test('can leave paths out', async () => {
  const { storage, spans } = traced({ recordPaths: false });
  await storage.write('secret-a', 'text');
  await storage.copyFile('secret-a', 'secret-b');
  await failsWith(storage.read('secret-c'), 'not-found');
  await storage.deleteFile('secret-a');
  expect(spans()).toHaveLength(6);
  expect(JSON.stringify(spans())).not.toContain('secret');
});

test('refuses what is no tracer', () => refusesConfig(() => tracing({ tracer: {} })));
