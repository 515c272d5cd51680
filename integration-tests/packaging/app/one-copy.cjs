// Prints the entry points whose exports are the very same values through `import` and `require`.
async function isOneCopy(specifier) {
  const required = require(specifier);
  return Object.entries(await import(specifier)).every(([name, value]) => required[name] === value);
}

async function main() {
  const shared = [];
  for (const specifier of process.argv.slice(2)) if (await isOneCopy(specifier)) shared.push(specifier);
  console.log(JSON.stringify(shared));
}

main();
