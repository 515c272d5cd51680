const PNG = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');

// Sniffing a type and matching a glob each load a dependency when first used.
module.exports = async function storeFiles({ FileStorage }, { LocalStorageAdapter }) {
  const storage = new FileStorage(new LocalStorageAdapter(process.argv[2]));
  await storage.write('notes/a.txt', 'Grüße');
  await storage.write('notes/b.md', '# B');
  await storage.write('picture', PNG);
  const matches = await storage.list('', { deep: true }).glob('**/*.txt').toArray();

  const report = {
    text: await storage.readToString('notes/a.txt'),
    sniffed: await storage.mimeType('picture'),
    globbed: matches.map(({ path }) => path),
    missing: await storage.readToString('missing').catch((error) => error.code),
  };
  console.log(JSON.stringify(report));
};
