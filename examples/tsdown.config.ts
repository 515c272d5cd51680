export default { entry: ['demo.ts'], fixedExtension: false, dts: false, tsconfig: '../tsconfig.base.json' };
