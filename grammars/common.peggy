// Joined to every language's grammar.
//
// The grammars never fail, and never backtrack over nested text. Once a form has begun, a part that does not come
// is named to `missing`, and the parse goes on as if it had; the language's `mistakes.ts` words the message.
// What else goes wrong is taken to follow from that, until the grammar reaches a sure start and says `Recovered`.

{
  const { source, stuck, recovered, surroundings, nesting } = options;

  function span() {
    return source.span(offset(), range().end);
  }

  // For a predicate. `opened` is the offset of the form or bracket that is left unfinished.
  function missing(expected, opened) {
    return stuck(expected, offset(), opened);
  }

  // Gives `node` back, and closes the level that `Deeper` opened.
  function shallower(node) {
    nesting.leave();
    return node;
  }
}

Deeper = &{ return nesting.enter(offset()); }

Recovered = &{ return recovered(); }

// Stands in the tree for a value that did not come.
Hole = &{ return missing("value"); } { return { kind: "hole", span: span() }; }

Here = "" { return offset(); }

Word = $([\p{ID_Start}_] WordPart*)

WordPart = [\p{ID_Continue}]

// A word or one whole character, of text that makes no sense.
Scrap = Word / [\p{Any}]

// Text pasted from a web page brings no-break and zero-width spaces. DOS editors end a file with Ctrl-Z.
Blank = [ \t\v\f\x1a\u00a0\u1680\u2000-\u200b\u2028\u2029\u202f\u205f\u2060\u3000\ufeff]

White = Blank / "\n"

RestOfLine = [^\n]*

End = !.
