import { library } from '../../tooling/build.ts';

export default library(['src/index.ts', 'src/browser.ts']);
