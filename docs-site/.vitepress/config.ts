import { defineConfig } from 'vitepress';

const pages = (links: Record<string, string>): { text: string; link: string }[] =>
  Object.entries(links).map(([text, link]) => ({ text, link }));

export default defineConfig({
  title: 'Larder',
  description: 'One file API over a disk, memory, S3, Google Cloud Storage and Azure Blob Storage',
  lang: 'en-GB',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  themeConfig: {
    search: { provider: 'local' },
    outline: [2, 3],
    nav: pages({ Manual: '/getting-started', Adapters: '/adapters/', API: '/api/' }),
    sidebar: [
      {
        text: 'Use',
        items: pages({
          'Getting started': '/getting-started',
          'Writing and reading': '/reference/files',
          'Paths and scopes': '/reference/paths',
          Listings: '/reference/listings',
          'Copying and syncing': '/reference/copying',
          'Large files': '/reference/large-files',
          'Resumable uploads': '/reference/resumable-uploads',
          Visibility: '/reference/visibility',
          Errors: '/reference/errors',
          'URLs and browser uploads': '/reference/urls',
          'Resumable uploads over HTTP': '/reference/resumable-http',
          'Form uploads': '/reference/forms',
          'Serving over HTTP': '/reference/http',
          'Framework recipes': '/recipes',
          'Workers, Deno and Bun': '/reference/runtimes',
          Plugins: '/reference/plugins',
          Testing: '/reference/testing',
          'CommonJS and Jest': '/reference/commonjs',
          'Command line': '/reference/cli',
        }),
      },
      {
        text: 'Adapters',
        items: pages({
          'What each can do': '/adapters/',
          Disk: '/adapters/disk',
          Memory: '/adapters/memory',
          S3: '/adapters/s3',
          'Google Cloud Storage': '/adapters/gcs',
          'Azure Blob Storage': '/adapters/azure',
          'Writing an adapter': '/reference/writing-an-adapter',
        }),
      },
      {
        text: 'Moving from',
        items: pages({
          Flystorage: '/migrating/flystorage',
          Flydrive: '/migrating/flydrive',
          minimajs: '/migrating/minimajs',
          'AdonisJS 5': '/migrating/adonis',
        }),
      },
      {
        text: 'Reference',
        items: pages({
          Limits: '/reference/limits',
          Benchmarks: '/benchmarks',
          'Stored formats': '/formats/',
          "Plugins' formats": '/formats/plugins',
          "Uploads' format": '/formats/uploads',
          API: '/api/',
          'Test servers': '/contributing/test-servers',
          Releasing: '/contributing/releasing',
        }),
      },
    ],
  },
});
