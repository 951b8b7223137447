import type { Job, Scene } from "./scene.js";
import SceneWorker from "./worker.js?worker&inline";

/** The page's end of the worker. Jobs are answered in order. */
export class Solver {
  #worker: Worker | undefined;
  #waiting: { resolve: (scene: Scene) => void; reject: (reason: Error) => void }[] = [];

  solve(job: Job): Promise<Scene> {
    return new Promise((resolve, reject) => {
      (this.#worker ??= this.#start()).postMessage(job);
      this.#waiting.push({ resolve, reject });
    });
  }

  /** Ends the worker, and fails the jobs that wait. The next job starts a new one. */
  stop(reason: string): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const { reject } of this.#waiting.splice(0)) reject(new Error(reason));
  }

  #start(): Worker {
    const worker = new SceneWorker();
    worker.addEventListener("message", ({ data }: MessageEvent<Scene | string>) => {
      if (worker !== this.#worker) return;
      const job = this.#waiting.shift();
      if (typeof data === "string") job?.reject(new Error(data));
      else job?.resolve(data);
    });
    worker.addEventListener("error", (event) => this.stop(`The worker failed: ${event.message}`));
    return worker;
  }
}
