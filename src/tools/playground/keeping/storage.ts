const PREFIX = "tailspring:";

/** Local storage, which a browser may deny or fill. What it refuses is kept until the page closes. */
export class Store {
  readonly #unsaved = new Map<string, string>();
  readonly #onRefusal: () => void;

  constructor(onRefusal: () => void) {
    this.#onRefusal = onRefusal;
  }

  keys(): string[] {
    const saved = (attempt(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(PREFIX));
    return [...new Set([...saved.map((key) => key.slice(PREFIX.length)), ...this.#unsaved.keys()])];
  }

  get(key: string): string | undefined {
    return this.#unsaved.get(key) ?? attempt(() => localStorage.getItem(PREFIX + key)) ?? undefined;
  }

  set(key: string, value: string): void {
    try {
      localStorage.setItem(PREFIX + key, value);
      this.#unsaved.delete(key);
    } catch {
      if (!this.#unsaved.has(key)) this.#onRefusal();
      this.#unsaved.set(key, value);
    }
  }

  delete(key: string): void {
    this.#unsaved.delete(key);
    attempt(() => localStorage.removeItem(PREFIX + key));
  }
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
