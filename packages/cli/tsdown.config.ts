import { library } from '../../tooling/build.ts';

export default { ...library('src/main.ts'), dts: false };
