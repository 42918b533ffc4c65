// The registry. It loads no parser: front-ends.ts has those.
import type { CompileOptions } from "../options.ts";
import { dl } from "./dl/language.ts";
import { dude } from "./dude/language.ts";
import { impure } from "./impure/language.ts";
import type { Language } from "./language.ts";
import { sout } from "./sout/language.ts";
import { thisFunc } from "./thisfunc/language.ts";

/** The public options spell the names out, so that their declarations stand alone. */
export type LanguageName = NonNullable<CompileOptions["lang"]>;

export const LANGUAGES: readonly Language<LanguageName>[] = [dude, dl, thisFunc, sout, impure];
