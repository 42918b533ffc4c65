export async function startRepl(_a: string, _b: unknown): Promise<void> {}
