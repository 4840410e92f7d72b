interface Policy {
  createScriptURL(url: string): string;
}
const page = globalThis as { trustedTypes?: { createPolicy(name: string, rules: Policy): Policy } };
let policy: Policy | undefined;

/** The address of one of the package's own files, as a page with Trusted Types takes it. Never pass it a figure's text. */
function scriptUrl(url: string): string {
  try {
    policy ??= page.trustedTypes?.createPolicy('plot-figure', { createScriptURL: String });
  } catch {
    // A page that lists other policies may still take plain text.
  }
  return policy?.createScriptURL(url) ?? url;
}

/** Runs one of the package's own files by a script tag with these properties. It resolves whether or not the file is there. */
export function runScript(url: string, properties: { nonce: string }): Promise<void> {
  return new Promise((resolve) => {
    const script = Object.assign(document.createElement('script'), { src: scriptUrl(url) }, properties);
    script.onload = script.onerror = () => resolve(script.remove());
    document.head.append(script);
  });
}
