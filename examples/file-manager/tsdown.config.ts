const shared = { fixedExtension: false, dts: false, tsconfig: '../../tsconfig.base.json' };

export default [
  { ...shared, entry: 'server/main.ts' },
  {
    ...shared,
    entry: 'page/page.ts',
    platform: 'browser',
    outDir: 'dist/page',
    deps: { alwaysBundle: ['@larder/http/browser'], onlyBundle: false },
    copy: ['page/index.html', 'page/style.css', 'page/icon.svg'],
  },
];
