/** A text field's content, and where its caret stands. */
export interface Edited {
  readonly text: string;
  readonly caret: number;
}

type Edit = Pick<InputEvent, "inputType" | "data" | "isComposing">;

/**
 * Puts the thousands marks back in place after an edit. A mark that the person types is never moved or dropped,
 * since it may be meant as a decimal point. That is why this is no input mask, which would also drop `mil` and `u$s`.
 */
export function regrouped(before: string, { text, caret }: Edited, edit: Edit, mark: string): Edited {
  const parts = new RegExp(`^([^\\d.,]*)([\\d${mark}]*)(.*)$`, "s");
  const wasInOrder = /^(\d*|\d{1,3}(\D\d{3})+)$/.test(parts.exec(before)?.[2] ?? "");
  const [, prefix, whole, rest] = parts.exec(text) ?? [];
  const addsNoMark = edit.inputType?.startsWith("delete") || edit.data?.includes(mark) === false;
  const staysInOrder = wasInOrder || !text.includes(mark);
  if (!staysInOrder || !addsNoMark || edit.isComposing || /\d[.,]\d/.test(rest)) return { text, caret };

  const grouped = prefix + whole.replaceAll(mark, "").replace(/\B(?=(\d{3})+$)/g, mark) + rest;
  if (caret <= prefix.length) return { text: grouped, caret };
  if (caret > prefix.length + whole.length) return { text: grouped, caret: caret + grouped.length - text.length };
  let place = prefix.length;
  for (let digits = text.slice(place, caret).replaceAll(mark, "").length; digits > 0; place++)
    if (grouped[place] !== mark) digits--;
  // The Delete key steps over a mark, or it would stop there for ever.
  const stepsOver = edit.inputType === "deleteContentForward" && grouped === before && grouped[place] === mark;
  return { text: grouped, caret: place + Number(stepsOver) };
}
