import { parentPort } from 'node:worker_threads';
import { libraryIn } from '../scoring/node-library';
import { serve } from './worker';

const receive = serve(
  (message, transfer) => parentPort?.postMessage(message, transfer),
  async () => libraryIn(__dirname),
);
parentPort?.on('message', receive);
