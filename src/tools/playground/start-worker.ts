const LOAD_FAILURE = "The compiler could not be loaded. Check the connection, then reload the page.";

/** `name` is an entry point in workers/. The address is relative, so that any sub-path serves. */
export function startWorker<Message>(
  name: "assist" | "check" | "compile" | "run",
  onFailure: (reason: string) => void,
  onMessage?: (message: Message) => void,
): Worker {
  const worker = new Worker(new URL(`workers/${name}.js`, import.meta.url), { type: "module" });
  worker.onmessage = ({ data }: MessageEvent<Message>): void => onMessage?.(data);
  worker.onerror = ({ message }): void =>
    onFailure(message ? `The compiler stopped: ${message}` : LOAD_FAILURE);
  return worker;
}

/** Messages that are already on their way are dropped too. */
export function endWorker(worker: Worker | undefined): void {
  if (!worker) return;
  worker.onmessage = worker.onerror = null;
  worker.terminate();
}
