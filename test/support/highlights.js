// A sample of each language, and the words of each colour in it. Every highlighter must agree.
export const HIGHLIGHTS = {
  dude: [
    "#!/bin/x\nAlg дума; // note\narg ending; дума = дума(12); end;",
    {
      keyword: ["Alg", "arg", "end"],
      comment: ["#!/bin/x", "// note"],
      number: ["12"],
      function: ["дума", "дума"],
    },
  ],
  dl: [
    "(let add = (val -5) in (var add)) ; note",
    { keyword: ["let", "val", "in", "var"], comment: ["; note"], number: ["-5"] },
  ],
  thisfunc: [
    "f2 <- if(#0, g(.5), 1e3) # note",
    {
      atom: ["#0"],
      comment: ["# note"],
      number: [".5", "1e3"],
      function: ["f2", "if", "g"],
    },
  ],
  sout: [
    '$ one\ntwo $ (def f {} (g "a;\\"b" true -2.5))',
    {
      keyword: ["def"],
      comment: ["$ one", "two $"],
      string: ['"a;\\"b"'],
      atom: ["true"],
      number: ["-2.5"],
      function: ["f", "g"],
    },
  ],
  impure: [
    "/* one\ntwo */ f(v..) = if 0x1f // 2.5: '#' : None # note",
    {
      keyword: ["if"],
      comment: ["/* one", "two */", "# note"],
      string: ["'#'"],
      atom: ["None"],
      number: ["0x1f", "2.5"],
      function: ["f"],
    },
  ],
};
