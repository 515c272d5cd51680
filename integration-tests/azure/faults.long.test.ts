import { azure } from '../src/clouds/azure.ts';
import { runFaults } from '../src/faults/index.ts';

runFaults(azure);
