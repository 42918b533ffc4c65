import { element } from "./elements.ts";

export function connectShortcuts(run: () => void, stop: () => void): void {
  const modifier = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl";
  element("run-keys").textContent = `${modifier}+Enter`;

  const onKey = (event: KeyboardEvent): void => {
    if (event.isComposing || element<HTMLDialogElement>("share-dialog").open) return;
    if (event.key === "Escape") stop();
    if (event.key !== "Enter") return;
    if (!event.ctrlKey && !event.metaKey && event.target !== element("arguments")) return;
    event.preventDefault();
    event.stopPropagation();
    run();
  };
  // Captured, since the editor has its own use for Ctrl+Enter.
  addEventListener("keydown", onKey, { capture: true });
}
