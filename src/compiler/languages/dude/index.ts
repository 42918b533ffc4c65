import { inOneStep } from "../one-step.ts";
import { translateProgram } from "./program.ts";
import { DudeSession } from "./session.ts";

export const frontEnd = inOneStep(translateProgram, () => new DudeSession());
