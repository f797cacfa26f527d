/** Calls a method of page/main.ts. Fails if the page has reported an error, since its figures would mean nothing. */
function connect(tab) {
  const errors = [];
  tab.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  tab.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  return async (method, ...args) => {
    const result = await tab.evaluate(([method, args]) => globalThis.bench[method](...args), [method, args]);
    if (errors.length > 0) throw new Error(`The page reported an error:\n${errors[0]}`);
    return result;
  };
}

/** Each page has a browser context of its own, so contenders share no heap and no JIT feedback. */
export function createPages(browser, url) {
  async function open(viewport) {
    const tab = await browser.newPage({ viewport });
    const call = connect(tab);
    await tab.goto(url);
    return { tab, call, devTools: await tab.context().newCDPSession(tab), close: () => tab.close() };
  }

  return {
    async survey() {
      const page = await open();
      const found = { suites: await page.call('listSuites'), gpu: await page.call('gpuName') };
      await page.close();
      return found;
    },

    /** A page with the contender's code, ready for `mount`. */
    async load({ id, picture }, { name, screen = picture }, contenderId) {
      const page = await open(screen && { width: screen.width, height: screen.height });
      await page.call('load', id, name, contenderId);
      return page;
    },

    closeAll: () => Promise.all(browser.contexts().map((context) => context.close())),
  };
}
