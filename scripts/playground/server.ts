import { context } from "esbuild";

export interface Server {
  readonly address: string;
  close(): Promise<void>;
}

/** Serves `folder` to this machine only. With no `port`, it takes a free one from 8000 up. */
export async function serveFolder(folder: string, port?: number): Promise<Server> {
  const host = "127.0.0.1";
  const server = await context({});
  const listening = await server.serve({ servedir: folder, host, port });
  return { address: `http://${host}:${listening.port}/`, close: () => server.dispose() };
}
