// The panes beside the source, of which one shows at a time.
import { element } from "./elements.ts";

export type TabName = "lesson" | "trace" | "reference" | "javascript";

const tabs = [...element("tabs").children] as HTMLElement[];

export function connectTabs(): void {
  for (const [index, tab] of tabs.entries()) {
    tab.addEventListener("click", () => select(tab));
    tab.addEventListener("keydown", ({ key }) => {
      const offset = { ArrowLeft: -1, ArrowRight: 1 }[key];
      const next = offset && tabs.at((index + offset) % tabs.length);
      if (!next) return;
      select(next);
      next.focus();
    });
  }
}

export function showTab(name: TabName): void {
  select(element(`${name}-tab`));
}

function select(chosen: HTMLElement): void {
  for (const tab of tabs) {
    tab.ariaSelected = String(tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    element(tab.getAttribute("aria-controls")!).hidden = tab !== chosen;
  }
}
