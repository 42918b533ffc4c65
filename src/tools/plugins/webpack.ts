import type { WebpackPluginInstance } from "webpack";
import type { PluginOptions } from "./options.ts";
import { unplugin } from "./unplugin.ts";

const tailspring: (options?: PluginOptions) => WebpackPluginInstance = unplugin.webpack;

// The second name is what `require` gives.
export { tailspring as default, tailspring as "module.exports" };
