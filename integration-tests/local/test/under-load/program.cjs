// It ends by itself. A worker that held the process would first have to end, which takes it seconds of idling.
const exercise = require('./exercise.cjs');

exercise(process.argv[2], Number(process.argv[3])).then((report) => {
  console.log(JSON.stringify(report));
  setTimeout(() => console.log('The process is still alive.'), 4000).unref();
});
