/** Stands between a fast loop and the general one. V8 optimises a loop badly if it can jump straight into another. */
export function leaveFastLoop(): void {}
