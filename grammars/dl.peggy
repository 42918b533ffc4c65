// DL. The nodes are those of src/compiler/languages/dl/syntax.ts.

{
  // The offsets of the open forms.
  const forms = [];
  // How many `)` have been taken as meant, where they were not written.
  let supplied = 0;

  function lacks(expected) {
    return missing(expected, forms.at(-1));
  }

  function hole(items) {
    return { kind: "hole", items: items.filter(Boolean), span: span() };
  }
}

Program
  = _ form:Expression _ rest:(End { return []; } / Recovered &{ return missing("end"); } @(Unread / ")" { return null; })*)
    { return rest.length > 0 ? [form, hole(rest)] : [form]; }

Entry = _ @(!End @(Form / Recovered &{ return missing("value"); } (Atom / .) { return hole([]); }) _)*

Expression = Form / Misfit / &{ return lacks("value"); } { return hole([]); }

Form
  = Open Deeper _ form:Body _ extra:(")" @Recovered / Unclosed)
    {
      forms.pop();
      form.span = span();
      return shallower(extra?.length > 0 ? hole([form, ...extra]) : form);
    }

Open = opened:Here "(" Recovered { forms.push(opened); }

// `Form` gives it its span, with the brackets.
Body
  = "val" !WordPart _ digits:($([-+]? [0-9]+) / &{ return lacks("integer"); }) { return { kind: "val", digits, span: null }; }
  / "var" !WordPart name:Name { return { kind: "var", name, span: null }; }
  / "let" !WordPart name:Name _ ("=" / &{ return lacks("equals"); } [-:<=]*) _ value:Expression _ body:In
    { return { kind: body ? "let" : "definition", name, value, body, span: null }; }
  / "function" !WordPart name:Name _ body:Expression { return { kind: "function", name, body, span: null }; }
  / "set" !WordPart name:Name _ value:Expression { return { kind: "set", name, value, span: null }; }
  / "if" !WordPart _ left:Expression _ right:Expression _
    ("then" !WordPart / &{ return lacks("then"); } Atom?) _ consequent:Expression _
    ("else" !WordPart / &{ return lacks("else"); } Atom?) _ alternative:Expression
    { return { kind: "if", left, right, consequent, alternative, span: null }; }
  / kind:("add" / "call" / "gen" / "at") !WordPart _ left:Expression _ right:Expression { return { kind, left, right, span: null }; }
  / "block" !WordPart _ first:Expression rest:(_ @(Form / Misfit))* { return { kind: "block", items: [first, ...rest], span: null }; }
  / "arr" !WordPart items:(_ @(Form / Misfit))* { return { kind: "arr", items, span: null }; }
  / &{ return lacks("form"); } items:Unread* { return hole(items); }

// At the REPL, an outermost `let` with no `in` is a definition.
In
  = &")" &{ return options.startRule === "Entry" && forms.length === 1; } { return null; }
  / ("in" !WordPart / &{ return lacks("in"); } Atom?) _ @Expression

Name
  = _ @( text:Word { return { text, span: span() }; }
       / &{ return lacks("name"); } ("(" [^()]* ")" &(_ [(=]) / Atom)? { return { text: "", span: span() }; })

_ = (White / ("//" / ";") RestOfLine)*

// What follows is for text with mistakes.

// A bare word or number stands for the operand that it was meant to be. Any other sign is passed over.
Misfit
  = !Joint &Atom Recovered &{ return lacks("value"); }
    @([-+]? WordPart Atom? Recovered { return hole([]); } / (!WordPart Sign)+ _ @(Form / Atom? { return hole([]); }))

// A complete form is taken to end here if the text is short of a `)`. Otherwise it holds too much.
Unclosed
  = &{ return lacks("close"); }
    @( &(End / Joint / "(" &{ return supplied < surroundings().imbalance; }) { supplied++; return []; }
     / @Unread* ")"?)

// Forms are still worth reading among what makes no sense.
Unread = Form / ((White / ("//" / ";") RestOfLine)+ / Atom) { return null; }

Joint = ("in" / "then" / "else") !WordPart

Atom = Sign+

Sign = !(Blank / "//") [^();\n]
