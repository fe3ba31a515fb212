import { parentPort, workerData } from 'node:worker_threads';
import { parseHere, type ParseJob } from './parse.ts';

parentPort?.postMessage(parseHere(workerData as ParseJob));
