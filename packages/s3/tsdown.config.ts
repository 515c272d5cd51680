import { library } from '../../tooling/build.ts';

export default library({ stripInternal: true });
