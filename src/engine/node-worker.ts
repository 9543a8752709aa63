import { parentPort } from 'node:worker_threads';
import { builtInsIn } from '../scoring/node-built-in';
import { serve } from './worker';

const receive = serve(
  (message, transfer) => parentPort?.postMessage(message, transfer),
  async () => builtInsIn(__dirname),
);
parentPort?.on('message', receive);
