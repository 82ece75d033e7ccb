import { app } from "./api/http/app.ts";
import { warmUp } from "./api/warm-up.ts";

warmUp();

export default app;
