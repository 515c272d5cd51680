import { openDisk } from './test/stores.ts';
import { documentedCalls, documentedVisibility } from './test/suites.ts';

documentedCalls(openDisk);
documentedVisibility(openDisk);
