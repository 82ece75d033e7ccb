// The widget and the comparison pages build on these parts of the quote.
export { Answer } from "./Answer.tsx";
export { answerTo, type Batch, type QuoteAnswer } from "./batch.ts";
export { askedAmount, type IllustrationAnswer, oldAgeRow } from "./illustration/answer.ts";
export { illustrationInWords } from "./illustration/words.ts";
export { FundFinding, IncomeFinding } from "./illustration/YearByYear.tsx";
export { fragmentFor } from "./link.ts";
export { type PrebuiltAnswer, prebuild } from "./prebuilt.ts";
export { QuoteForm } from "./QuoteForm.tsx";
export { exampleAge, GOALS, quoteQuestions } from "./questions.ts";
export { caseOf, requestFor, type SaverCase } from "./saver-case.ts";
export { addressCarrying, type CaseSoFar, channelOf, messageFor } from "./sharing/contact.ts";
export { useQuote } from "./use-quote.ts";
export { type AnswerWords, answerInWords, inOneLine } from "./words.ts";
