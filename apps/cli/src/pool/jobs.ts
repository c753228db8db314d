/** Does one task of a job. Tasks and results are plain data, as they pass between threads. */
export type Perform<Task, Result> = (task: Task) => Result | Promise<Result>;

/** The work that threads can share. Each file exports `prepare`, which takes the job's settings and gives a `Perform`. */
const jobs = {
  transpile: () => import("../transpile/perform.ts"),
  check: () => import("../check/perform.ts"),
};

export type JobName = keyof typeof jobs;

export interface Job<Task> {
  name: JobName;
  settings: unknown;
  tasks: readonly Task[];
  /** The index of the next task, shared by all threads. Set past the end, it stops them. */
  next: Int32Array;
}

export async function prepareJob<Task, Result>({ name, settings }: Job<Task>): Promise<Perform<Task, Result>> {
  return (await (await jobs[name]()).prepare(settings as never)) as unknown as Perform<Task, Result>;
}

/** The index of a task that no other thread has, or null if none is left. */
export function claimTask({ next, tasks }: Job<unknown>): number | null {
  const index = Atomics.add(next, 0, 1);
  return index < tasks.length ? index : null;
}
