import { percentText } from "#engine";
import type { Input } from "../../lib/api.ts";
import type { ComparedSex } from "../../lib/paths.ts";
import type { Site } from "../../lib/site.ts";

export interface AnnuityForm {
  readonly title: string;
  readonly explanation: string;
  /** The API's fields for this form of annuity, for someone of that age. */
  fields(age: number): Input;
}

const FORM_YEARS = 10;
const SURVIVOR_SHARE = 0.7;
const AGE_GAP = 2;

export function annuityForms({ t, percent, plan }: Site, sex: ComparedSex): AnnuityForm[] {
  const guaranteeYears = Math.min(FORM_YEARS, plan.maxGuaranteeYears);
  const partner =
    sex === "male"
      ? {
          sex: "female",
          gap: -AGE_GAP,
          words: t(`a woman ${AGE_GAP} years younger`, `una mujer ${AGE_GAP} años menor`),
        }
      : { sex: "male", gap: AGE_GAP, words: t(`a man ${AGE_GAP} years older`, `un hombre ${AGE_GAP} años mayor`) };
  const share = percent(SURVIVOR_SHARE);
  const forms: (AnnuityForm | false)[] = [
    {
      title: t("For life", "De por vida"),
      explanation: t("Paid as long as you live.", "Cobrás mientras vivas."),
      fields: () => ({}),
    },
    {
      title: t("For you and your partner", "Para vos y tu pareja"),
      explanation: t(
        `After you die, ${share} goes on to your partner, here ${partner.words}.`,
        `Si fallecés, tu pareja sigue cobrando el ${share}. Acá es ${partner.words}.`,
      ),
      fields: (age) => ({
        survivorSex: partner.sex,
        survivorAge: age + partner.gap,
        survivorShare: percentText(SURVIVOR_SHARE),
      }),
    },
    guaranteeYears > 0 && {
      title: t(`With ${guaranteeYears} years guaranteed`, `Con ${guaranteeYears} años garantizados`),
      explanation: t(
        "Paid for life; if you die within those years, your heirs get the rest of them.",
        "Cobrás de por vida; si fallecés en esos años, tus herederos cobran los que falten.",
      ),
      fields: () => ({ guaranteeYears }),
    },
    {
      title: t(`For ${FORM_YEARS} years`, `Por ${FORM_YEARS} años`),
      explanation: t(
        "Paid while you live, and it stops after those years even if you live on.",
        "Cobrás mientras vivas, y se termina al cumplirse el plazo aunque sigas con vida.",
      ),
      fields: () => ({ termYears: FORM_YEARS }),
    },
  ];
  return forms.filter((form) => form !== false);
}
