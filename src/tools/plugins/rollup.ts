import type { Plugin } from "rollup";
import type { PluginOptions } from "./options.ts";
import { unplugin } from "./unplugin.ts";

const tailspring: (options?: PluginOptions) => Plugin = unplugin.rollup;

// The second name is what `require` gives.
export { tailspring as default, tailspring as "module.exports" };
