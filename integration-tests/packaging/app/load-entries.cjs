const [way, ...specifiers] = process.argv.slice(2);
const load = way === 'require' ? require : (specifier) => import(specifier);

Promise.all(specifiers.map((specifier) => load(specifier))).then((modules) => {
  console.log(JSON.stringify(specifiers.filter((_, index) => Object.keys(modules[index]).length > 0)));
});
