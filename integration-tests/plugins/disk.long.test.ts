import { runConformanceOnDisk } from './test/on-disk.ts';
import { FULL_STACK, STACKS } from './test/stacks.ts';

await runConformanceOnDisk(STACKS.filter((stack) => stack !== FULL_STACK));
