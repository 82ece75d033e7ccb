import { expect, it } from "vitest";
import { regrouped } from "../../site/src/ui/form/regroup.ts";

/** A field, written with | for its caret, after some keys: < is Backspace and > is Delete. */
function after(field, keys, mark = ".") {
  return [...keys].reduce((shown, key) => {
    const [left, right] = shown.split("|");
    const [inputType, start, end] = {
      "<": ["deleteContentBackward", left.slice(0, -1), right],
      ">": ["deleteContentForward", left, right.slice(1)],
    }[key] ?? ["insertText", left + key, right];
    const edit = { inputType, data: inputType === "insertText" ? key : null };
    const { text, caret } = regrouped(left + right, { text: start + end, caret: start.length }, edit, mark);
    return `${text.slice(0, caret)}|${text.slice(caret)}`;
  }, field);
}

it.each([
  ["80.000|", "0", "800.000|"],
  ["80.000|", "<", "8.000|"],
  ["8|0.000", "12", "8.12|0.000"],
  ["1|.500.000", "<2", "2|.500.000"],
  ["80.|000", "<", "80|.000"],
  ["80|.000", ">", "80.|000"],
  ["1.500|,50", "0", "15.000|,50"],
  ["$ 80.000| pesos", "0", "$ 800.000| pesos"],
  ["|", "1500000,5", "1.500.000,5|"],
  ["|", "1.500.000", "1.500.000|"],
  ["|", "80.0000", "800.000|"],
  ["80.|", "<00", "8.000|"],
])("%s and the keys %s give %s", (field, keys, wanted) => {
  expect(after(field, keys)).toBe(wanted);
});

it.each(["1.5 millones", "80.50", "80 mil", "u$s 100", "1,500,000", "$ 80.000.-"])(
  "leaves %s as it is typed",
  (keys) => {
    expect(after("|", keys)).toBe(`${keys}|`);
  },
);

it("never swallows a mark that may be a decimal point", () => {
  expect(after("|", "1500.50")).toBe("1.500.50|");
  expect(after("|", "1500,50", ",")).toBe("1,500,50|");
  expect(after("|", "1500.50", ",")).toBe("1,500.50|");
});
