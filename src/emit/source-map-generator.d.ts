// The package's main file also loads the consumer, and with it WebAssembly and the file system.
declare module "source-map/lib/source-map-generator.js" {
  export { SourceMapGenerator } from "source-map";
}
