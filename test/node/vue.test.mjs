import { buildApp, testBindings, testEditsInPlace, testManual, testParts, testServer } from './apps.mjs';

const app = await buildApp('vue');

testBindings('Vue', app.visit, ['two-way', 'parts', 'bare-tag']);
testParts('Vue', app.visit);
testEditsInPlace('Vue', app.visit);
testServer('Vue', app, 3);
testManual(app);
