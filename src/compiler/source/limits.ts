/** The largest source file, in bytes. */
export const LARGEST_SOURCE = 16 * 1024 * 1024;

/** The deepest nesting in a source file. The parsers and translations recurse, on a stack of under 1 MB. */
export const DEEPEST_NESTING = 1100;
