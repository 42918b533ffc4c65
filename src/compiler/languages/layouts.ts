// How each language in the registry is formatted. Only the formatter loads these.
import type { Layout } from "../layout/pen.ts";
import { layOut as dl } from "./dl/layout.ts";
import { layOut as dude } from "./dude/layout.ts";
import { layOut as impure } from "./impure/layout.ts";
import type { LanguageName } from "./index.ts";
import type { Language } from "./language.ts";
import { layOut as sout } from "./sout/layout.ts";
import { layOut as thisfunc } from "./thisfunc/layout.ts";

const LAYOUTS: Record<LanguageName, Layout<never>> = { dude, dl, thisfunc, sout, impure };

export function layoutOf({ name }: Language): Layout<unknown> {
  return LAYOUTS[name as LanguageName] as Layout<unknown>;
}
