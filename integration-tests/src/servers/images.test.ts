import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { azuriteFlags, fakeGcsFlags } from './flags.ts';
import { imageOf } from './images.ts';

test("a variable overrides MinIO's image", () => {
  expect(imageOf('s3', {})).toMatch(/^[\w./]+\/minio:RELEASE[\w.-]+$/);
  expect(imageOf('s3', { LARDER_MINIO_IMAGE: 'own/minio:1' })).toBe('own/minio:1');
});

test('Compose takes its images from the list, and starts them with the same flags', async () => {
  const compose = (await readFile(new URL('../../../docker-compose.yml', import.meta.url), 'utf8')).replace(
    /\s+/g,
    ' ',
  );
  expect(compose).not.toContain('image:');
  expect(compose).toContain(fakeGcsFlags('0.0.0.0', 4443).join(' '));
  expect(compose).toContain(azuriteFlags('0.0.0.0', 10000).join(' '));
});
