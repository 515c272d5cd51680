import { s3 } from '../src/clouds/s3.ts';
import { runFaults } from '../src/faults/index.ts';

runFaults(s3);
