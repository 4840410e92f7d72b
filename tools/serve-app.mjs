// Builds one framework's demo against the packed package, and serves it: `npm run demo:app vue`.
import { installCopy, run } from './packed.mjs';
import { serve } from './server.mjs';

const APPS = ['angular', 'react', 'svelte', 'vue'];
const [name] = process.argv.slice(2);
if (!APPS.includes(name)) {
  console.error(`Name one of ${APPS.join(', ')}, as in: npm run demo:app vue`);
  process.exit(1);
}
process.once('SIGINT', () => process.exit());
const folder = await installCopy(`demo/${name}`);
await run('npm run build', folder);
const { url } = await serve({ app: `${folder}/dist/browser` });
console.log(`The app is at ${url}/app/`);
