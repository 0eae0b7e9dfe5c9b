import { note } from './report.js';

/** Long enough to see a busy state. */
const LATENCY = 600;

function wait(signal) {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener('abort', () => reject(signal.reason));
    setTimeout(resolve, LATENCY);
  });
}

/** The site has no server, so every `fetch()` of an example succeeds with an empty object and sends nothing. */
export function pretendServer() {
  window.fetch = async (resource, options) => {
    const { method, url, signal } = new Request(resource, options);
    await wait(signal);
    note(`${method} ${url.replace(location.origin, '')} got a pretend 200 OK.`);
    return new Response('{}', { headers: { 'Content-Type': 'application/json' } });
  };
}
