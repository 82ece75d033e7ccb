import { type Cell, textOf } from "../../sheets/index.ts";
import { squashed, wordsOf } from "./headings.ts";

const NAMES = [
  "legajo leg matricula ficha cuil cuit dni doc documento pasaporte cedula ci rut run cpf cnpj pis curp rfc nss nif nie",
  "ssn nino passport badge cbu cvu iban poliza policy apolice certificado certificate contrato contract expediente",
  "solicitud cuenta account cta telefono telefone tel celular cel movil whatsapp interno phone telephone mobile fax",
  "cp cpa cep zip zipcode postcode postal domicilio direccion address calle street piso depto dpto",
  "id code cod codigo ref referencia reference n no nro num numero number orden item fila row index unnamed",
  "centrodecostos? costcent(?:er|re) sucursal obrasocial convenio cct",
].join(" ");
// These may stand beside a name, as in "Nro. de empleado" or "Work phone".
const BESIDE =
  "de del la of y empleado afiliado socio cliente asegurado titular rentista beneficiario beneficio employee emp staff member customer payroll personal particular laboral bancaria bank contacto contact emergencia work home identidad national social security";

const [NAME, OTHER] = [NAMES, BESIDE].map((words) => `(?:${words.replaceAll(" ", "|")})`);
const ONLY_NAMES = new RegExp(`^${OTHER}{0,3}${NAME}(?:${NAME}|${OTHER}){0,4}\\d{0,2}$`);
const CODE_WORDS = ["id", "code", "cod", "codigo"];
// A code of one of these stands for something that a price may depend on.
const PRICING_WORDS =
  /stat|estado|situa|baja|egreso|term|exit|activ|curr|moneda|freq|frec|plan|product|tab|garan|guaran/;
const AMOUNT = /[$€%]|\d[.,]\d\d$/;

/** Says whether a column's numbers only name someone or something, as a DNI, a policy's number or a postcode does. */
export function namesIdentifier(heading: string, cells: readonly Cell[]): boolean {
  const isAmount = (cell: Cell): boolean =>
    typeof cell === "number" ? !Number.isInteger(cell) : AMOUNT.test(textOf(cell));
  if (cells.some(isAmount)) return false;
  const letters = squashed(heading);
  if (!letters) return heading.includes("#") || (!heading && countsRows(cells));
  const words = wordsOf(heading);
  const isCode = [words[0], words[words.length - 1]].some((word) => CODE_WORDS.includes(word));
  return ONLY_NAMES.test(letters) || (isCode && !PRICING_WORDS.test(letters));
}

function countsRows(cells: readonly Cell[]): boolean {
  return (
    Number(cells[0]) <= 1 && cells.length > 1 && cells.every((cell, index) => Number(cell) === Number(cells[0]) + index)
  );
}
