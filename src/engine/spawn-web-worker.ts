import type { SpawnWorker } from './engine';
import type { FromWorker } from './messages';

export function webWorkers(url: string): SpawnWorker {
  return (receive, died) => {
    const worker = new Worker(url);
    worker.onmessage = (event: MessageEvent<FromWorker>): void => receive(event.data);
    worker.onerror = (event): void => died(event.message || 'it could not be loaded');
    return {
      post: (message, transfer) => worker.postMessage(message, transfer),
      terminate: () => worker.terminate(),
    };
  };
}
