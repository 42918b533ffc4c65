import type { helpers } from "../../../generated/runtime-library.ts";

/** A declaration in `runtime/`, which a program can link. */
export type HelperName = keyof typeof helpers;
