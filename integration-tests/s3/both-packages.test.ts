import { describeService } from '../src/servers/describe-service.ts';
import { testBothPackages } from './test/both-packages.ts';

describeService('s3', 'the two packages on S3', testBothPackages);
