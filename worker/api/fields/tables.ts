import { catalogue } from "../../products/built.ts";
import type { InlineTable, MortalityTable } from "../../products/mortality-table.ts";
import { MOST_TABLES } from "../../products/plan-terms.ts";
import { excerpt, type Text, text } from "../../products/text.ts";
import { type Describe, Invalid, invalid, type JsonSchema, type Kind, send, within } from "./field.ts";
import { inlineTable, tableFromInline } from "./inline-table.ts";
import { isObject } from "./structures.ts";

export type SentTables = string | InlineTable | (string | InlineTable)[];

const IDS = [...catalogue.keys()].join(", ");
const HINT = text(
  `1 to ${MOST_TABLES} tables: ids joined by commas (${IDS}), an inline table, or a list of either`,
  `de 1 a ${MOST_TABLES} tablas: ids separados por comas (${IDS}), una tabla propia o una lista`,
);

export const tables: Kind<SentTables, readonly MortalityTable[]> = {
  hint: HINT,
  read(raw: unknown): MortalityTable[] | Invalid {
    const isList = Array.isArray(raw);
    const sent: unknown[] = isList ? raw : [raw];
    if (sent.length > MOST_TABLES) return invalid("too_large", send(HINT));
    const items = sent.flatMap((entry, index) =>
      (typeof entry === "string" ? entry.split(",", MOST_TABLES + 1) : [entry]).map((item) => ({ item, index })),
    );
    if (items.length > MOST_TABLES) return invalid("too_large", send(HINT));
    if (items.length === 0) return invalid("invalid", send(HINT));
    const read = items.map(({ item }, position) => oneTable(item, position));
    const faults = read.flatMap((table, position) => {
      if (!(table instanceof Invalid)) return [];
      return isList ? within(items[position].index, table.faults) : table.faults;
    });
    return faults.length > 0 ? new Invalid(faults) : (read as MortalityTable[]);
  },
  write(values: readonly MortalityTable[]): SentTables {
    if (values.every(isCatalogued)) return values.map(({ id }) => id).join(",");
    const written = values.map((table) => (isCatalogued(table) ? table.id : table.rates));
    return written.length === 1 ? written[0] : written;
  },
  jsonSchema(describe: Describe): JsonSchema {
    const one = [{ type: "string" }, inlineTable.jsonSchema(describe)];
    return {
      anyOf: [
        ...one,
        {
          type: "array",
          items: { anyOf: one },
          minItems: 1,
          maxItems: MOST_TABLES,
        },
      ],
    };
  },
};

export function isCatalogued(table: MortalityTable): boolean {
  return catalogue.get(table.id) === table;
}

function oneTable(item: unknown, position: number): MortalityTable | Invalid {
  if (typeof item === "string") return findTable(item) ?? invalid("invalid", noSuchTable(item));
  if (!isObject(item)) return invalid("invalid", send(HINT));
  const sent = inlineTable.read(item);
  return sent instanceof Invalid ? sent : tableFromInline(sent, position);
}

export function findTable(id: string): MortalityTable | undefined {
  return catalogue.get(id.trim().toLowerCase());
}

export function noSuchTable(id: string): Text {
  return text(
    `There is no table "${excerpt(id)}". Use one of ${IDS}.`,
    `No existe la tabla "${excerpt(id)}". Usá una de estas: ${IDS}.`,
  );
}

export function tablesNamed(ids: readonly string[]): MortalityTable[] {
  return ids.flatMap((id) => catalogue.get(id) ?? []);
}
