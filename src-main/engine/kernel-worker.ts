// The entry of a thread that helps with kernels.
import { Board } from '@core/kernels/board'
import { workerData } from 'node:worker_threads'

new Board(workerData.parts).help(workerData.rank)
