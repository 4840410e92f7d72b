// A web-test-runner command for real input that the stock commands lack: fingers, the wheel and media features.
export function inputPlugin() {
  const sessions = new WeakMap();
  return {
    name: 'real-input',
    async executeCommand({ command, payload, session }) {
      if (!['touch', 'wheel', 'media'].includes(command)) return undefined;
      const page = session.browser.getPage(session.id);
      if (command === 'wheel') {
        await page.mouse.wheel(payload);
        return true;
      }
      if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
      const method = command === 'touch' ? 'Input.dispatchTouchEvent' : 'Emulation.setEmulatedMedia';
      await sessions.get(page).send(method, payload);
      return true;
    },
  };
}
