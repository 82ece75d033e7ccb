const shown = (value) => value.toLocaleString("en-US", { maximumSignificantDigits: 3 });

/** Prints a figure beside its target, if it has one. A missed target fails the run. */
export function report(label, value, unit, { under, atLeast } = {}) {
  const missed = (under !== undefined && !(value < under)) || (atLeast !== undefined && !(value >= atLeast));
  const target = (under && `under ${under}`) || (atLeast && `at least ${atLeast}`) || "";
  console.log(label.padEnd(62), `${shown(value)} ${unit}`.padEnd(16), target, missed ? "MISSED" : "");
  if (missed) process.exitCode = 1;
}
