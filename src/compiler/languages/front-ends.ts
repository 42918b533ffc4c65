// The heavy half of each language in the registry.
import { frontEnd as dl } from "./dl/index.ts";
import { frontEnd as dude } from "./dude/index.ts";
import { frontEnd as impure } from "./impure/index.ts";
import type { LanguageName } from "./index.ts";
import type { FrontEnd, Language } from "./language.ts";
import { frontEnd as sout } from "./sout/index.ts";
import { frontEnd as thisfunc } from "./thisfunc/index.ts";

const FRONT_ENDS: Record<LanguageName, FrontEnd> = { dude, dl, thisfunc, sout, impure };

export function frontEndOf({ name }: Language): FrontEnd {
  return FRONT_ENDS[name as LanguageName];
}
