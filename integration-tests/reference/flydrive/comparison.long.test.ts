import { compareScripts, onEachStore } from './test/comparison.ts';

onEachStore((_, open) => compareScripts(open, [2, 3, 4, 5, 6, 7, 8, 9], 200));
