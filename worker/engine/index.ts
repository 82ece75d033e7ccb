// Code outside the engine imports only what this file exports.
export { expectancies } from "./actuarial/expectancy.ts";
export {
  afterFundCharge,
  discount,
  isUnderGuarantee,
  monthsToAccumulate,
  nominalRate,
  realRate,
} from "./actuarial/interest.ts";
export { type Columns, commutationColumns, coversAge, type LifeTable, lifeTable } from "./actuarial/life-table.ts";
export { default as annuityAmount } from "./calculations/annuity-amount/index.ts";
export { default as bookValuation } from "./calculations/book-valuation/index.ts";
export {
  type Answer,
  type Calculation,
  type Job,
  locally,
  type OnProgress,
  type RowList,
} from "./calculations/calculation.ts";
export { chargedShares } from "./calculations/charges.ts";
export { figure, isAmount } from "./calculations/figures.ts";
export { default as groupQuote } from "./calculations/group-quote/index.ts";
export { default as illustration } from "./calculations/illustration/index.ts";
export { allCalculations, localCalculations } from "./calculations/index.ts";
export { reconcile } from "./calculations/policy-statement/reconcile.ts";
export { proposalFigures } from "./calculations/proposal/figures.ts";
export { proposer } from "./calculations/proposal/index.ts";
export {
  caseToReprice,
  type Proposal,
  type ProposalStatus,
  statusOf,
} from "./calculations/proposal/proposal.ts";
export { moneyInWords, proposalInWords, proposalTerms } from "./calculations/proposal/words.ts";
export { default as quote } from "./calculations/quote/index.ts";
export type { Annotated } from "./calculations/results.ts";
export { columnsFields, tableColumns } from "./calculations/table-columns/index.ts";
export { ROW_FIELDS, type TableRow } from "./calculations/table-columns/rows.ts";
export {
  type AnswerOf,
  type CalculationName,
  createEngine,
  type Engine,
  type EngineData,
  type SavedTariff,
} from "./engine.ts";
export { findTable, noSuchTable, ReadTable, type TablesField } from "./input/basis.ts";
export {
  type Context,
  type ContextOf,
  described,
  type Field,
  field,
  isBlank,
  isObject,
  isRequired,
  list,
  metadataOf,
  optional,
  perContext,
  type Reject,
  record,
  type Shape,
  send,
  type Values,
  withMetadata,
} from "./input/field.ts";
export { inlineTable } from "./input/inline-table.ts";
export { ageMonthsOf } from "./input/lives.ts";
export { IN_THE_CURRENCY, money, wholeNumber } from "./input/numbers.ts";
export { PAYOUT_OPTIONS } from "./input/payout-options.ts";
export { checksOf, readerOf } from "./input/read.ts";
export { contextFields, flag, langField, languageOf, oneOf, shortText } from "./input/words.ts";
export { type LinkKind, readLink, writeLink } from "./links/codec.ts";
export { fitInWords, fittedName } from "./mortality/fit.ts";
export { improves } from "./mortality/improvement.ts";
export { type ListedTable, listedTable } from "./mortality/listing.ts";
export { makehamRates } from "./mortality/makeham.ts";
export { rateFaults, rateWarnings, stopsWithLivesLeft, warningsBySex } from "./mortality/rate-rules.ts";
export {
  adjustedLifeTable,
  type CatalogueTable,
  dependsOnAge,
  type InlineTable,
  improved,
  isGenerational,
  isSelect,
  PURPOSES,
  type Purpose,
  type RateColumn,
  type RatesBySex,
  UNADJUSTED,
} from "./mortality/table.ts";
export { type AgeRange, entryAges, isWithin, retirementAges, retirementAgesOfSaver } from "./values/age-limits.ts";
export {
  completedMonths,
  dayOf,
  daysAfter,
  isCalendarDate,
  monthName,
  monthNumber,
  yearOf,
  yearsBefore,
} from "./values/calendar.ts";
export { Clock, clockIn } from "./values/clock.ts";
export {
  currencyName,
  isCurrency,
  NUMBER_LOCALES,
  PESOS,
  pesoBeside,
  readCurrency,
  UNITS_OF_ACCOUNT,
} from "./values/currency.ts";
export { asArgument, flagOf } from "./values/flags.ts";
export { attempt, FAULT_CODES, type Fault, type FaultCode, fault, InputError, refuse } from "./values/input-error.ts";
export * from "./values/limits.ts";
export { LARGEST_AMOUNT, Money } from "./values/money.ts";
export { nearest, withNearest } from "./values/nearest.ts";
export type { Step, Warning } from "./values/notes.ts";
export { fractionOf, percentText, readingsOf, shiftPoint } from "./values/numerals.ts";
export {
  areConsecutive,
  type Contact,
  LEAD_VALUES,
  type LeadValue,
  type ListedPlan,
  listedPlan,
  METHODS,
  type Plan,
  type Scale,
  shownTables,
  startsAtZeroAndRises,
  stepsAhead,
  TIMINGS,
  usualRetirementAge,
  validDaysOf,
} from "./values/plan.ts";
export { SEX_WORDS, SEXES, type Sex, sexNamed } from "./values/sex.ts";
export { excerpt, LANGUAGES, type Language, numeral, percent, printable, type Text, text } from "./values/text.ts";
