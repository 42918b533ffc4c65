// node examples/app/build.js && node examples/app/dist/app.js
import { build } from "esbuild";
import tailspring from "tailspring/esbuild";

await build({
  absWorkingDir: import.meta.dirname,
  entryPoints: ["main.js"],
  outfile: "dist/app.js",
  bundle: true,
  minify: true,
  sourcemap: true,
  plugins: [tailspring()],
});
