import { supplied } from './navigator-supply.js';

// Other libraries take a `navigator` as proof of a browser.
if (supplied) Reflect.deleteProperty(globalThis, 'navigator');
