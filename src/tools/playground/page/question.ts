import { create, element } from "./elements.ts";

interface Answer<Value> {
  readonly value: Value;
  readonly label: string;
  readonly sample?: string;
}

/** Gives nothing if the user cancels. */
export function ask<Value extends string>(
  question: string,
  answers: readonly Answer<Value>[],
): Promise<Value | undefined> {
  const dialog = element<HTMLDialogElement>("question");
  const buttons = answers.map(({ value, label, sample }) =>
    Object.assign(create("button", "", label, sample ? create("code", "", sample) : ""), { value }),
  );
  element("question-title").textContent = question;
  element("answers").replaceChildren(...buttons, create("button", "quiet", "Cancel"));
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = (): void => resolve((dialog.returnValue as Value) || undefined);
  });
}
