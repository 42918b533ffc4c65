import { element } from "./elements.ts";

/** Each key presses a button. */
export function connectShortcuts(): void {
  const modifier = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl";
  element("run-keys").textContent = `${modifier}+Enter`;

  const onKey = (event: KeyboardEvent): void => {
    if (event.isComposing || document.querySelector("dialog[open]")) return;
    // The editor needs this key too, to close its lists.
    if (event.key === "Escape") return element("stop").click();
    const button = buttonFor(event);
    if (!button) return;
    event.preventDefault();
    event.stopPropagation();
    element(button).click();
  };
  // Captured, since the editor has its own use for Ctrl+Enter.
  addEventListener("keydown", onKey, { capture: true });
}

function buttonFor({
  key,
  code,
  ctrlKey,
  metaKey,
  shiftKey,
  altKey,
  target,
}: KeyboardEvent): string | undefined {
  // Windows reports AltGr, which types letters, as Ctrl and Alt.
  const isCommand = (ctrlKey || metaKey) && !altKey;
  if (key === "Enter" && (isCommand || target === element("arguments"))) return shiftKey ? "trace" : "run";
  if (code === "KeyF" && shiftKey && altKey && !ctrlKey) return "format";
  return isCommand && !shiftKey ? { KeyS: "save", KeyO: "open" }[code] : undefined;
}
