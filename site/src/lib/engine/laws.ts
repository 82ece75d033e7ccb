import { type EngineData, makehamRates } from "#engine";

/** Works out again the rates that `build/page-engines.ts` leaves out, since a law weighs far less than its rates. */
export function withRatesOfLaws(data: EngineData): EngineData {
  const tables = data.tables.map((table) => (table.makeham ? { ...table, rates: makehamRates(table.makeham) } : table));
  return { ...data, tables };
}
