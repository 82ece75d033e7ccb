// The widget, the tools and the comparison pages build on these parts of the quote.
export { type Batch, batchOf, prebuild, type QuoteAnswer } from "./batch.ts";
export { type Reading, readWithExample, withGaps } from "./example.ts";
export { kindInWords } from "./figure.ts";
export { askedFigure, type IllustrationAnswer, oldAgeRow } from "./illustration/answer.ts";
export { illustrationInWords, returnInWords } from "./illustration/words.ts";
export { FundFinding, IncomeFinding } from "./illustration/YearByYear.tsx";
export { datedFragment, fragmentFor } from "./link.ts";
export { QuoteForm } from "./QuoteForm.tsx";
export { GOALS, quoteQuestions } from "./questions.ts";
export { CALCULATIONS, caseOf, requestFor, type SaverCase } from "./saver-case.ts";
export { type CaseSoFar, messageFor, quotePath } from "./sharing/message.ts";
export { useEvents } from "./use-events.ts";
export { useQuote } from "./use-quote.ts";
export { answerInWords } from "./words.ts";
