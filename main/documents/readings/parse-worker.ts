import { parentPort, workerData } from 'node:worker_threads';
import { parseHere, type ParseJob } from './parse.ts';
import { takeApart } from './pieces.ts';

for (const message of takeApart(parseHere(workerData as ParseJob))) parentPort?.postMessage(message);
