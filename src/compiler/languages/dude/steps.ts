import type { IsStep } from "../../syntax/steps.ts";
import type { Tree } from "./syntax.ts";

export const isStep: IsStep<Tree[number]> = ({ kind }) => kind === "assignment" || kind === "if";
