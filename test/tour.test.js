// Every lesson of the playground's tour, and a solution to its exercise.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { readTour } from "../scripts/playground/tour.ts";
import { LANGUAGES } from "../src/compiler/languages/index.ts";
import { Source } from "../src/compiler/source/source.ts";
import { Document } from "../src/service/document.ts";
import { format } from "../src/service/format.ts";
import { readCases } from "../src/service/marking/cases.ts";
import { Submission } from "../src/service/marking/submission.ts";
import { problemsIn } from "../src/service/problems.ts";
import { execute } from "./support/execute.js";

for (const language of LANGUAGES) {
  const filename = `lesson${language.extensions[0]}`;
  for (const lesson of readTour(language)) {
    test(`${language.title}: ${lesson.title}`, () => {
      const solution = `${lesson.solution.text}\n`;
      const { stdout, stderr } = execute(lesson.source, {
        filename,
        args: lesson.arguments.match(/\S+/g) ?? [],
      });
      assert.equal([stdout, stderr], [lesson.output, ""]);

      const cases = readCases("exercise.yaml", lesson.cases);
      const failures = (text) => {
        const submission = new Submission(text, cases, { filename });
        return cases.map((_, index) => submission.mark(index)).filter(({ verdict }) => verdict !== "pass");
      };
      assert.equal(failures(solution), []);
      assert.ok(failures(lesson.source).length > 0, "the exercise is solved already");

      for (const source of [lesson.source, solution].map((text) => new Source(filename, text))) {
        assert.fixture(source.text, format(source, language));
        assert.equal(
          problemsIn(new Document(source, language)).map(({ message }) => message),
          [],
        );
      }
    });
  }
}

test.run();
