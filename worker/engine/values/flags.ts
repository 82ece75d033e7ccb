/** Turns `retirementAge` into `--retirement-age`. In a path such as `months.2.month`, only the first name changes. */
export function flagOf(field: string): string {
  return `--${field.replace(/^[^.]*/, (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`))}`;
}

/** Writes a user's text so that a shell takes it as one argument, and runs none of it. */
export function asArgument(value: string): string {
  if (/^[\p{L}\d_.,-]+$/u.test(value)) return value;
  return /["$`\\!]/.test(value) ? `'${value.replaceAll("'", "'\\''")}'` : `"${value}"`;
}
