/** `1 flight`, `1,345 flights` */
export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `gate B2` for one, `3 gates` for more. */
export function nameOrCount(noun: string, names: readonly string[]): string {
  return names.length === 1 ? `${noun} ${names[0]}` : plural(names.length, noun);
}
