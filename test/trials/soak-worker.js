import { tryPrograms } from "./trial.js";

const BATCH_SIZE = 10;

process.on("message", ({ lang, seed }) => process.send(tryPrograms(lang, { numRuns: BATCH_SIZE, seed })));
