export default {
  entry: {
    main: 'src/main.ts',
    trial: 'src/running/trial.ts',
    relay: 'src/grounds/relay.ts',
    load: 'src/soak/load.ts',
  },
  fixedExtension: false,
  dts: false,
  tsconfig: '../tsconfig.base.json',
  // Every library is measured as it is installed.
  deps: { neverBundle: [/^[@a-z]/] },
};
