import { common } from '../../tooling/build.ts';

export default { ...common, entry: 'src/main.ts' };
