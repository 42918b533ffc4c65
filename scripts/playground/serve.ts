import { parseArgs } from "node:util";
import { serveFolder } from "./server.ts";

try {
  const { port } = parseArgs({ options: { port: { type: "string" } } }).values;
  const { address } = await serveFolder("dist/playground", port === undefined ? undefined : Number(port));
  console.log(`The playground is at ${address} (Ctrl-C stops it)`);
} catch (error) {
  console.error(`cannot serve the playground: ${(error as Error).message}`);
  process.exit(2);
}
