// Timers for the page. A hidden tab's own timers fire once a second at best; a worker's keep time.
self.onmessage = (/** @type {MessageEvent<[number, number]>} */ { data: [id, milliseconds] }) => {
  setTimeout(() => self.postMessage(id), milliseconds);
};
