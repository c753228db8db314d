import { parentPort, workerData } from "node:worker_threads";
import { claimTask, type Job, prepareJob } from "./jobs.ts";

const job = workerData as Job<unknown>;
const perform = await prepareJob(job);
for (let index = claimTask(job); index !== null; index = claimTask(job)) {
  parentPort?.postMessage([index, await perform(job.tasks[index])]);
}
