const exercise = require('./exercise.cjs');

test('the disk works under load', async () => {
  expect(await exercise(process.env.PARENT, 200)).toEqual({ wrong: [], left: 0, usedWorker: true });
}, 100_000);
