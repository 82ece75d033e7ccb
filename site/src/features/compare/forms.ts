import { percentText, type Sex } from "#engine";
import type { Input } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import { someoneInWords } from "./sexes.ts";

export interface AnnuityForm {
  readonly title: string;
  readonly explanation: string;
  /** The API's fields for this form of annuity, for someone of that age. */
  fields(age: number): Input;
}

const FORM_YEARS = 10;
const SURVIVOR_SHARE = 0.7;
const AGE_GAP = 2;

export function annuityForms(site: Site, partnersSex: Sex): AnnuityForm[] {
  const { t, percent, plan } = site;
  const guaranteeYears = Math.min(FORM_YEARS, plan.maxGuaranteeYears);
  const gap = partnersSex === "male" ? AGE_GAP : -AGE_GAP;
  const partner = `${someoneInWords(partnersSex, site)} ${AGE_GAP} ${gap > 0 ? t("years older", "años mayor") : t("years younger", "años menor")}`;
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
        `After you die, ${share} goes on to your partner, here ${partner}.`,
        `Si fallecés, tu pareja sigue cobrando el ${share}. Acá es ${partner}.`,
      ),
      fields: (age) => ({
        survivorSex: partnersSex,
        survivorAge: age + gap,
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
