import { buildApp, testBindings, testEditsInPlace, testManual, testParts, testServer } from './apps.mjs';

const app = await buildApp('svelte');

testBindings('Svelte', app.visit, ['two-way', 'parts', 'one-way', 'bare-tag']);
testParts('Svelte', app.visit);
testEditsInPlace('Svelte', app.visit);
testServer('Svelte', app, 4);
testManual(app);
