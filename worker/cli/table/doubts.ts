import { text } from "../../engine/index.ts";
import { IN_DOUBT } from "../../files/mortality-tables/index.ts";
import { TablesError } from "../../insurer/index.ts";
import { askOnTerminal, canAsk } from "../terminal.ts";
import type { Options } from "./options.ts";

const ADD_ANYWAY = text(
  "It may have been read wrong. Add it as it was read? [y/N] ",
  "Puede estar mal leída. ¿La agrego así? [s/N] ",
);

/** Stops the command over the doubts that were just printed, unless `--accept` takes the reading as right. */
export function stopIfInDoubt(doubts: readonly unknown[], { accept, lang = "en" }: Options): void {
  if (doubts.length > 0 && !accept) throw new TablesError(IN_DOUBT[lang]);
}

/** Asks a person at a terminal whether to go on despite the doubts. Without a yes, they stop the command. */
export async function askIfInDoubt(doubts: readonly unknown[], options: Options): Promise<void> {
  if (canAsk() && doubts.length > 0 && !options.accept) {
    const answer = await askOnTerminal(ADD_ANYWAY[options.lang ?? "en"]);
    if (/^(y|yes|s|s[ií])$/i.test(answer.trim())) return;
  }
  stopIfInDoubt(doubts, options);
}
