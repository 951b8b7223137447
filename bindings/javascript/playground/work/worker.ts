// Answers each job with a scene, or with the text of what went wrong.

import { compile } from "../../src/compile.js";
import { Engine } from "../../src/engine.js";
import { RafterError } from "../../src/error.js";
import { rafterOn } from "../../src/rafter.js";
import wasm from "../../dist/rafter.wasm?url&inline";
import { productsOf } from "./products.js";
import { emptyScene, type Job, type Scene } from "./scene.js";
import { stepOf } from "./steps.js";

const starting = compile(wasm).then((module) => Engine.start(module));

function sceneOf(engine: Engine, job: Job): Scene {
  const rafter = rafterOn(engine);
  if (!job.step) return productsOf(rafter, job);
  const { figure, number } = job.step;
  const chosen = job.drawing.figures[figure];
  try {
    return chosen ? stepOf(engine, rafter, job, chosen, number) : emptyScene();
  } catch (error) {
    if (!(error instanceof RafterError)) throw error;
    return {
      ...emptyScene(),
      faults: [{ figure, message: error.message, place: error.place, edges: error.edges }],
    };
  }
}

addEventListener("message", ({ data: job }: MessageEvent<Job>) => {
  starting
    .then((engine) => postMessage(sceneOf(engine, job)))
    .catch((error: unknown) => postMessage(String(error)));
});
