// A dictionary such as {"left": a, "right": b} is how a program writes a record. So it keeps its values in a plain
// object, where compiled code reads them directly, until something needs more than its present keys.
import type { Site } from "../settings.ts";
import { Dictionary } from "./dictionaries.ts";
import { hashOf } from "./keys.ts";

export class Fields {
  declare fields: Record<string, unknown>;

  static {
    // With `extends` it would get a Map too.
    Object.setPrototypeOf(this.prototype, Dictionary.prototype);
  }

  constructor(fields: Record<string, unknown>) {
    this.fields = fields;
  }

  /** What it inherits starts by asking for this, which makes it an ordinary dictionary for good. */
  get values(): Map<unknown, unknown> {
    const values = new Map(Object.entries(this.fields));
    Object.assign(Object.setPrototypeOf(this, Dictionary.prototype), { values, fields: undefined });
    return values;
  }

  get size(): number {
    return Object.keys(this.fields).length;
  }

  has(key: unknown, site: Site): key is string {
    const hash = hashOf(key, site);
    return typeof hash === "string" && Object.hasOwn(this.fields, hash);
  }

  find(key: unknown, site: Site): unknown {
    return this.has(key, site) ? this.fields[key] : undefined;
  }

  set(key: unknown, value: unknown, site: Site): unknown {
    return this.has(key, site)
      ? (this.fields[key] = value)
      : Dictionary.prototype.set.call(this, key, value, site);
  }
}
