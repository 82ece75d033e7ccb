// The page fetches these parts at a saver's first touch, or when a link needs them, so that they delay no figure.

export { WorkingSteps } from "../../../ui/results/Working.tsx";
export { KeptCases } from "../cases/KeptCases.tsx";
export { Caveats } from "../contract/Caveats.tsx";
export { ContractTables } from "../contract/ContractTables.tsx";
export { Gap } from "../enough/Gap.tsx";
