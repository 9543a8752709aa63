import { readerOf } from '../base/arrays';
import { type BuiltInLanguages, openBuiltIns } from '../scoring/built-in';
import type { ToWorker } from './messages';
import { serve } from './worker';

/** A web worker cannot read the extension's files, so it sends the extension host a port for languages.bin. */
async function askForBuiltIns(): Promise<BuiltInLanguages> {
  const { port1, port2 } = new MessageChannel();
  self.postMessage(null, { transfer: [port2] });
  const { data } = await new Promise<MessageEvent<Uint8Array>>((resolve) => (port1.onmessage = resolve));
  return openBuiltIns(readerOf(data));
}

const receive = serve((message, transfer) => self.postMessage(message, { transfer }), askForBuiltIns);
self.onmessage = (event: MessageEvent<ToWorker>): void => receive(event.data);
