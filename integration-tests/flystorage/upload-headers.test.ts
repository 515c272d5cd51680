import { FileStorage } from '@larder/compat/flystorage';
import { expect, onTestFinished, test } from 'vitest';
import { azure } from '../src/clouds/azure.ts';
import { s3 } from '../src/clouds/s3.ts';
import { describeService } from '../src/servers/describe-service.ts';

for (const [cloud, provider] of [
  [s3, 'aws-s3'],
  [azure, 'azure-storage-blob'],
]) {
  describeService(cloud.service, provider, (service) => {
    test("the store keeps a prepared upload's headers", async () => {
      const connection = await cloud.connect(service);
      onTestFinished(() => connection.close());
      const storage = new FileStorage(connection.adapter);
      const request = await storage.prepareUpload('a', {
        expiresAt: Date.now() + 600_000,
        contentType: 'image/png',
        headers: { 'Cache-Control': 'no-store', 'Content-Disposition': 'attachment' },
      });
      expect(request.provider).toBe(provider);
      const response = await fetch(request.url, { ...request, body: 'x' });
      expect([response.ok, await response.text()]).toEqual([true, '']);
      expect(await storage.statFile('a')).toMatchObject({
        mimeType: 'image/png',
        cacheControl: 'no-store',
        contentDisposition: 'attachment',
      });
    });
  });
}
