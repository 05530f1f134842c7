/** The library runs only here, so the page can end any job by ending the worker. */
import { JOBS } from './jobs.ts';
import { problemOf } from './problem.ts';
import type { Reply, Request } from './protocol.ts';

async function answer({ job, input }: Request): Promise<Reply> {
  try {
    return { result: await JOBS[job](input as never) };
  } catch (error) {
    return { problem: problemOf(error) };
  }
}

addEventListener('message', async ({ data }: MessageEvent<Request>) => postMessage(await answer(data)));
