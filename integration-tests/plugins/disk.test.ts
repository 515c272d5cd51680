import { runConformanceOnDisk } from './test/on-disk.ts';
import { FULL_STACK } from './test/stacks.ts';

await runConformanceOnDisk([FULL_STACK]);
