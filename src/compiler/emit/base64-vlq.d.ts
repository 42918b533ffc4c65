// The package's main file also loads the consumer, and with it WebAssembly and the file system.
declare module "source-map/lib/base64-vlq.js" {
  export function encode(value: number): string;
}
