import { resolve } from 'node:path';
import { library } from '../../tooling/build.ts';

// With S3's rules copied in, this package installs from a tarball or a git URL without @larder/s3.
export default library({
  copied: { '@larder/s3/for-aws-s3': resolve('../s3/src/for-aws-s3.ts') },
  stripInternal: true,
});
