// The one script of the sandbox's iframe. It starts the worker and gives it the port to the page.
addEventListener('message', function start({ source, data, ports }: MessageEvent<Blob>): void {
  if (source !== parent) return;
  removeEventListener('message', start);
  const worker = new Worker(URL.createObjectURL(data));
  worker.postMessage(null, [...ports]);
});
