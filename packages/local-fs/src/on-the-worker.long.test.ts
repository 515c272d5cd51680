// Alone, these tests make too little load for a worker. Here they run again with every list of system calls on one.
import { describe } from 'vitest';
import '../test/system-calls.ts';
import { forceWorker } from '../test/worker.ts';

describe.each([
  'commits/crashes',
  'commits/faults',
  'commits/lock',
  'commits/versions',
  'operations/read',
  'operations/write',
  'paths/keys',
  'paths/links',
  'sidecars/sidecars',
])('%s, on the worker', async (name) => {
  forceWorker();
  await import(/* @vite-ignore */ `./${name}.test.ts`);
});
