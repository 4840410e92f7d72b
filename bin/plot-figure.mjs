#!/usr/bin/env node
// Draws and checks figures with no browser. See docs/node.md.
import v8 from 'node:v8';

// Node 20 optimises code that has hardly run, on cores that a batch needs for drawing. Later ones lack this flag.
if (process.versions.v8.startsWith('11.3.')) v8.setFlagsFromString('--interrupt-budget=1000000');

// The bundle starts sooner, but a plugin must share the modules that it imports itself.
const hasPlugin = process.argv.some((argument) => /^--plugin(=|$)/.test(argument));
const { main } = await import(hasPlugin ? '../dist/esm/node/cli/main.js' : '../dist/command/main.js');
await main(process.argv.slice(2));
