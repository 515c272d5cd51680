import { library } from '../../tooling/build.ts';

export default library(['src/flydrive.ts', 'src/minimajs.ts']);
