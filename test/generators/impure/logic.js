// Options for a test, and for a value whose type only a run can tell.
import { NUMERIC } from "./topic.js";

export function testForms(writer, scope) {
  const { choices } = writer;
  const inner = { ...scope, depth: scope.depth - 1 };
  const operand = () =>
    writer.expression(choices.pick(scope.isPlain ? ["number", "number", "float"] : NUMERIC), scope);
  const [any, isRich] = [() => writer.leaf("any", scope), !scope.isPlain];
  return [
    [10, () => writer.operate(choices.pick(["<", ">", "<=", ">=", "==", "!="]), operand(), operand())],
    [
      scope.depth > 0 && 2,
      () => writer.operate(choices.pick(["&&", "||"]), writer.test(inner), writer.test(inner)),
    ],
    [2, () => `(!(${isRich && choices.oneIn(3) ? any() : operand()}))`],
    [isRich && 1, () => writer.operate(choices.pick(["==", "!="]), any(), any())],
    [isRich && 1, () => writer.operate("is", any(), choices.pick(["None", "True", "False"]))],
    [isRich && 1, any],
  ];
}

export function mixedForms(writer, scope) {
  const { choices } = writer;
  const part = () => writer.expression("any", scope);
  const callees = scope.functions.filter(({ result }) => result === "any");
  return [
    [2, () => writer.conditional(writer.test(scope), part(), part())],
    [1, () => writer.test(scope)],
    [1, () => `[${writer.several(0, 3, part).join(", ")}]`],
    [1, () => `${choices.pick(["type", "str"])}(${part()})`],
    [1, () => writer.operate(choices.pick(["&&", "||"]), writer.test(scope), part())],
    [callees.length > 0 && 1, () => writer.call(choices.pick(callees), scope)],
  ];
}
