#!/usr/bin/env node
// Draws and checks figures with no browser. See docs/node.md.

// The bundle starts sooner, but a plugin must share the modules that it imports itself.
const hasPlugin = process.argv.some((argument) => /^--plugin(=|$)/.test(argument));
const { main } = await import(hasPlugin ? '../dist/esm/node/cli/main.js' : '../dist/command/main.js');
await main(process.argv.slice(2));
