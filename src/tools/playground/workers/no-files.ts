/** The compiler and the runtime both put this message after the file's name, at the line that uses it. */
export function refuseFiles(): never {
  throw new Error("the playground has no files; use Node for a program that needs them");
}
