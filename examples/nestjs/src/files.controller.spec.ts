import { FileStorage } from '@larder/file-storage';
import { FakeStorage } from '@larder/testing';
import type { INestApplication } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { AppModule } from './app.module';

const fake = new FakeStorage();
let app: INestApplication;

beforeAll(async () => {
  const module = await Test.createTestingModule({ imports: [AppModule] })
    .overrideProvider(FileStorage)
    .useValue(fake)
    .compile();
  app = module.createNestApplication({ logger: false });
  await app.listen(0, '127.0.0.1');
});
afterEach(() => fake.reset());
afterAll(() => app.close());

async function upload(...files: File[]) {
  const body = new FormData();
  for (const file of files) body.append('file', file);
  return fetch(`${await app.getUrl()}/uploads`, { method: 'POST', body });
}

test('stores an upload', async () => {
  const response = await upload(new File(['total,12'], 'may.csv'));

  const [{ url }] = (await response.json()) as { url: string }[];
  await fake.assertContents(url.replace('/uploads/', ''), 'total,12');
});

test('keeps no file of a form when the storage fails', async () => {
  fake.faults.fail({ operation: 'write', nth: 2 });

  const response = await upload(new File(['a'], 'a.txt'), new File(['b'], 'b.txt'));

  expect(response.status).toBe(500);
  await fake.assertCount(0);
});
