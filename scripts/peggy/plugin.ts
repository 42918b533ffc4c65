// Peggy reads, checks and simplifies a grammar, and this plugin takes the place of its last stage. Peggy's own
// parsers build a value for every blank and note every choice that fails, for messages that no grammar here needs.
// These mean the same, as test/peggy.test.js shows, and are several times as quick.
import type { ast, Plugin } from "peggy";
import { END, WIDE } from "./characters.ts";
import { Rules } from "./rules.ts";

export const quickParsers: Plugin = {
  use({ passes }) {
    // Peggy asks no more of the code than its text.
    passes.generate = [
      (grammar, { allowedStartRules }) =>
        void Object.assign(grammar, { code: moduleOf(grammar, allowedStartRules!) }),
    ];
  },
};

/** Of Peggy's functions for actions, it has `offset` and `range`. */
function moduleOf(grammar: ast.Grammar, startRules: readonly string[]): string {
  const rules = new Rules(grammar.rules);
  const starts = startRules.map((name) => `${name}: ${rules.functionFor(name, true)}`);
  const initializers = [grammar.initializer ?? []].flat().map(({ code }) => code);
  return `
    const $FAILED = {}, $NO_ITEMS = [];
    ${Array.from(rules.characters.constants, ([code, name]) => `const ${name} = ${code};`).join("\n")}

    function $codesOf(input) {
      const codes = new Uint8Array(input.length + 1).fill(${END}, -1);
      for (let index = 0; index < input.length; index++) {
        const code = input.charCodeAt(index);
        codes[index] = code < ${WIDE} ? code : ${WIDE};
      }
      return codes;
    }

    export function parse(input, options) {
      var $codes = $codesOf(input), $offset = options.startOffset, $start = $offset, $items = [$NO_ITEMS], $top = 0;

      function offset() {
        return $start;
      }

      function range() {
        return { start: $start, end: $offset };
      }

      function $lastItems(count) {
        return count === 0 ? $NO_ITEMS : $items.slice(($top -= count), $top + count);
      }

      function $skipsWide(pattern) {
        const match = $codes[$offset] === ${WIDE} && pattern.exec(input.slice($offset, $offset + 2));
        if (match) $offset += match[0].length;
        return match;
      }

      ${[...rules.functions.values(), ...initializers].join("\n\n")}

      const $tree = { ${starts.join(", ")} }[options.startRule]();
      // V8 may hold on to this scope for a while, which must not keep the tree alive.
      $items.length = 0;
      return $tree === $FAILED ? { end: options.startOffset } : { tree: $tree, end: $offset };
    }
  `;
}
