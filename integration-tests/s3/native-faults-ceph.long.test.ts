import { nativeS3 } from '../src/clouds/native-s3.ts';
import { runFaults } from '../src/faults/index.ts';

runFaults(nativeS3('ceph'));
