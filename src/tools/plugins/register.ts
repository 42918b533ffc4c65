// `node --import tailspring/register app.mjs`
import { register } from "node:module";

register("./node-hooks.js", import.meta.url);
