import type { Secrecy } from "./secret-names.js";

type Fields = Record<string, unknown>;

/** An object or a list, and where it stands. */
export interface Holder {
  readonly fields: Fields;
  /** The end of the name of the field that holds it, or that holds the list which it is in. */
  readonly parent: string;
  /** Whether it is an item of a list. */
  readonly isItem: boolean;
  /** Whether the text ended inside it, so that fields may be missing. */
  readonly isCut?: boolean;
}

/** What a shape may ask about the call. */
export interface Surroundings {
  /** Whether the call goes to a service that keeps secrets. */
  readonly isToSecretStore: boolean;
  of(name: string, place: "field"): Secrecy;
}

type Shape = (holder: Holder, call: Surroundings, name: string) => boolean;

const VALUE = /^(?:[vV]alues?|VALUE|[vV]al|v|(?:string|text|default|new|old|current)(?:Value|_value))$/;
const LABEL = /(?:name|key)$|^(?:k|n|id|type|field|label|header|param|parameter|property|variable|path)$/i;
const MARK = /^(?:is_?)?(?:secret|secured?|sensitive|masked|encrypted)$/i;
const SECRETS = /^(?:secrets|passwords)$/i;
const SECRET_TYPE = /^(?:SecureString|secret_text|sensitive|encrypted|concealed)$/i;

const isKeyPart: Shape = ({ fields, isCut }) => "kty" in fields || (isCut === true && "n" in fields);
const isKubernetesSecret: Shape = ({ fields, isCut }) =>
  fields.kind === "Secret" ||
  /^(?:Opaque$|kubernetes\.io\/)/.test(textOf(fields.type)) ||
  (isCut === true && fields.apiVersion === "v1" && !("kind" in fields));

/** Everyday names that hold a secret in certain company, by their normal form. */
const SHAPES = new Map<string, Shape>([
  ["number", ({ fields, parent }) => /cards?$/i.test(parent) || "cvc" in fields || "cvv" in fields],
  // OAuth's code exchange, and Firebase's sign-in by phone.
  ["code", ({ fields }) => "grant_type" in fields || "client_secret" in fields || "sessionInfo" in fields],
  ["key", ({ parent }) => /^(?:api|private|encryption|signing)$/i.test(parent)],
  ["pass", ({ fields }) => "user" in fields || "username" in fields],
  // Okta's recovery question.
  ["answer", ({ fields }) => "stateToken" in fields],
  // The key services of AWS, Google and Vault.
  [
    "plaintext",
    ({ fields }, call) => call.isToSecretStore || "KeyId" in fields || "plaintextCrc32c" in fields,
  ],
  // The private parts of a JSON Web Key.
  ...["d", "p", "q", "dp", "dq", "qi", "k"].map((name): [string, Shape] => [name, isKeyPart]),
  ["stringdata", isKubernetesSecret],
  [
    "data",
    (holder, call, name) =>
      !Array.isArray(holder.fields[name]) &&
      (call.isToSecretStore ||
        isKubernetesSecret(holder, call, name) ||
        // Vault, and Google's Secret Manager.
        "lease_duration" in holder.fields ||
        "dataCrc32c" in holder.fields),
  ],
]);

/** Judges a field whose own name says nothing by the fields around it. `last` is that name's normal form. */
export function secrecyByShape(holder: Holder, name: string, last: string, call: Surroundings): Secrecy {
  if (SHAPES.get(last)?.(holder, call, name)) return "certain";
  const isInMap = !holder.isItem && typeof holder.fields[name] === "string";
  if (isInMap && SECRETS.test(holder.parent)) return "certain";
  if (isInMap && /^(?:keys|tokens)$/i.test(holder.parent)) return "possible";
  const isValue = VALUE.test(name);
  if (!(isValue || last.endsWith("value")) || !isPlain(holder.fields[name])) return "none";
  const labels = isValue ? labelsIn(holder.fields) : labelsBeside(holder.fields, name);
  if (isValue && isMarkedSecret(holder, call)) return "certain";
  // The name may have been in the part that is missing.
  if (isValue && holder.isCut && labels.length === 0) return "likely";
  const verdicts = labels.map((label) => call.of(label, "field"));
  if (isValue && call.of(holder.parent, "field") === "possible") verdicts.push("possible");
  return (["certain", "likely", "possible"] as const).find((level) => verdicts.includes(level)) ?? "none";
}

/** Judges an item of a list: the second of a `[name, value]` pair, or one of several `keys`. */
export function secrecyOfItem(
  { fields, parent, isItem }: Holder,
  index: number,
  call: Surroundings,
): Secrecy {
  const isPair = (isItem && fields.length === 2) || /headers$/i.test(parent);
  const label = isPair && index % 2 === 1 ? fields[index - 1] : undefined;
  if (typeof label === "string") return call.of(label, "field");
  return call.of(parent, "field") === "possible" ? "possible" : "none";
}

/** Whether a URL is of a service that keeps secrets under names of its users' choosing. */
export function isSecretStore(url: string, headers: Fields): boolean {
  return "x-vault-token" in headers || /^[^?#]*(?:\/secrets?(?:[/?]|$)|\/\/(?:cloud)?kms\.)/.test(url);
}

function isMarkedSecret({ fields, parent }: Holder, call: Surroundings): boolean {
  if (call.isToSecretStore || SECRETS.test(parent)) return true;
  if (SECRET_TYPE.test(textOf(fields.type ?? fields.Type))) return true;
  return Object.keys(fields).some((name) => fields[name] === true && MARK.test(name));
}

function labelsIn(fields: Fields): string[] {
  return Object.keys(fields).flatMap((name) => (LABEL.test(name) && textOf(fields[name])) || []);
}

/** For `ParameterValue`, what `ParameterKey` and `ParameterName` say. The same for `tags[0][value]`. */
function labelsBeside(fields: Fields, name: string): string[] {
  return ["name", "key", "Name", "Key"].flatMap(
    (label) => textOf(fields[name.replace(/value(?=\]?$)/i, label)]) || [],
  );
}

/** Text, a number, or a list of text. OData puts whole collections under `value`. */
function isPlain(value: unknown): boolean {
  return typeof (Array.isArray(value) ? value[0] : value) !== "object";
}

function textOf(value: unknown): string {
  return typeof value === "string" ? value : "";
}
