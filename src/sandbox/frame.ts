import bootstrap, { hash } from './inside/bootstrap.ts?sandbox';

/** A blob worker inherits this policy, so it too can load and reach nothing. */
const POLICY = `default-src 'none'; script-src '${hash}' 'unsafe-eval'; worker-src blob:`;

export interface Frame {
  port: MessagePort;
  /** Ends the worker at once, which `terminate()` does not do for a busy one. */
  remove(): void;
}

/** Starts `runtime` in a worker, inside an iframe that has no origin and so no storage and no way to the page. */
export function openFrame(runtime: Promise<Blob>): Frame {
  const { port1, port2 } = new MessageChannel();
  const iframe = document.createElement('iframe');
  iframe.hidden = true;
  iframe.title = 'Sandbox';
  iframe.setAttribute('sandbox', 'allow-scripts');
  iframe.srcdoc = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${bootstrap}</script>`;
  const hand = (script: Blob): void => iframe.contentWindow?.postMessage(script, '*', [port2]);
  // Whoever waits for the runtime reports that it did not load.
  iframe.addEventListener('load', () => runtime.then(hand, () => undefined), { once: true });
  document.body.append(iframe);
  return {
    port: port1,
    remove() {
      port1.onmessage = null;
      port1.close();
      port2.close();
      iframe.remove();
    },
  };
}
