import { DlWriter } from "../generators/dl.js";
import { DudeWriter } from "../generators/dude.js";
import { ImpureWriter } from "../generators/impure/index.js";
import { SoutWriter } from "../generators/sout.js";
import { ThisFuncWriter } from "../generators/thisfunc.js";
import { interpretDl } from "../oracles/dl.js";
import { interpretDude } from "../oracles/dude.js";
import { interpretImpure } from "../oracles/impure/index.js";
import { interpretSout } from "../oracles/sout.js";
import { interpretThisFunc } from "../oracles/thisfunc.js";

/** Each language's generator and oracle, and its `share` of a run, which follows its size. */
export const LANGUAGES = {
  dude: { Writer: DudeWriter, interpret: interpretDude, share: 1 },
  dl: { Writer: DlWriter, interpret: interpretDl, share: 1 },
  thisfunc: { Writer: ThisFuncWriter, interpret: interpretThisFunc, share: 1 },
  sout: { Writer: SoutWriter, interpret: interpretSout, share: 1 },
  impure: { Writer: ImpureWriter, interpret: interpretImpure, share: 4 },
};
