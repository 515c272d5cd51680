const operations = require('./operations');

test.each(JSON.parse(process.env.SPECIFIERS))('%s', (name) => operations[name](require(name)), 120_000);
