import { dl } from "./dl/index.ts";
import { dude } from "./dude/index.ts";
import { impure } from "./impure/index.ts";
import type { Language } from "./language.ts";
import { sout } from "./sout/index.ts";
import { thisFunc } from "./thisfunc/index.ts";

export const LANGUAGES: readonly Language[] = [dude, dl, thisFunc, sout, impure];
