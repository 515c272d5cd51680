import type { UserConfig } from 'tsdown';

/** How every package is built: one ES module and one declaration file for each entry point. */
export function library(entry: UserConfig['entry'] = 'src/index.ts'): UserConfig {
  return {
    entry,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    fixedExtension: false,
    tsconfig: '../../tsconfig.base.json',
    dts: { oxc: true },
  };
}
