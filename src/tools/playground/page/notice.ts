import { element } from "./elements.ts";

export function showNotice(text: string): void {
  element("notice").hidden = false;
  element("notice-text").textContent = text;
}

export function hideNotice(): void {
  element("notice").hidden = true;
}
