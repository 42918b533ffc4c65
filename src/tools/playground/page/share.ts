import { fragmentFor } from "../keeping/link.ts";
import type { Program } from "../program.ts";
import { element } from "./elements.ts";
import { showNotice } from "./notice.ts";

/** Chromium opens no longer address. */
const LONGEST_LINK = 2 * 1024 * 1024;

/** The link is shown as well as copied, since a page served over plain HTTP has no clipboard. */
export async function share(program: Program): Promise<void> {
  const link = location.href.replace(/#.*/, "") + (await fragmentFor(program));
  if (link.length > LONGEST_LINK) return showNotice("This program is too large for a link.");
  const [field, status] = [element<HTMLInputElement>("link"), element("link-status")];
  field.value = link;
  status.textContent = "";
  element<HTMLDialogElement>("share-dialog").showModal();
  field.setSelectionRange(0, link.length, "backward");
  field.scrollLeft = 0;
  try {
    await navigator.clipboard.writeText(link);
    status.textContent = "Copied to the clipboard.";
  } catch {
    status.textContent = "Copy it from the field above.";
  }
}
