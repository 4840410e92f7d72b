// Typed arrays are generic only from TypeScript 5.7 on, and Angular 19 works with 5.5. This says the same for both.
import fs from 'node:fs';

export function rewriteTypedArrays(folder) {
  for (const name of fs.readdirSync(folder, { recursive: true }).filter((each) => each.endsWith('.d.ts'))) {
    const text = fs.readFileSync(`${folder}/${name}`, 'utf8');
    const rewritten = text
      .replace(/\b(\w+Array)<ArrayBufferLike>/g, '$1')
      .replace(/\b(\w+Array)<ArrayBuffer>/g, "ReturnType<$1['slice']>");
    if (rewritten !== text) fs.writeFileSync(`${folder}/${name}`, rewritten);
  }
}
