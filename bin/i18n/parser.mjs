// The package carries its own copy of Babel's parser, so that an app does not install Babel for a command that it may
// never run. A checkout that has not been built uses the development dependency.
import fs from 'node:fs';

const bundled = new URL('../../dist/bin/parser.js', import.meta.url);

// Both are made of a CommonJS module, whose names are all on the default export.
const { default: parser } = await import(fs.existsSync(bundled) ? bundled : '@babel/parser');

export const { parse, parseExpression } = parser;
