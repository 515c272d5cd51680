// Alone, these tests make too little load for a worker. Here they run again with every list of system calls on one.
import { describe } from 'vitest';
import { runListsOn } from '../test/worker.ts';

describe.each([
  'commits/crashes',
  'commits/faults',
  'commits/lock',
  'commits/versions',
  'operations/delete-tree',
  'operations/read',
  'operations/write',
  'paths/keys',
  'paths/links',
  'sidecars/sidecars',
])('%s, on the worker', async (name) => {
  runListsOn('worker');
  await import(/* @vite-ignore */ `./${name}.test.ts`);
});
