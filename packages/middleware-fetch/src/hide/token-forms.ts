import { anyOf } from "./secret-names.js";
import type { Span } from "./spans.js";

// No pattern here may read far and then fail where it can start again inside what it read. That keeps them linear.

/** Prefixes that no ordinary word has. */
const PREFIXES = anyOf(
  /gh[pousr]_|github_pat_|gl(?:pat|dt|rt|ptt|cbt|ft|ffct|imt|oas|soat|agent)-|GR1348941/,
  /[sr]k_(?:live|test|prod)_|whsec_|sq0(?:atp|csp)-|shp(?:at|ca|pa|ss)_|access-(?:sandbox|development|production)-/,
  /xox[abceoprs]-|xoxe\.xox[bp]-|xapp-\d-|xkeysib-|lin_api_|ATATT3|sntry[su]_|glsa_|glc_|PMAK-/,
  /AIza|ya29\.|GOCSPX-|1\/\/0|hv[sbr]\.|do[por]_v1_|dckr_pat_|pypi-AgE|sb_secret_|AGE-SECRET-KEY-1/,
  /sk-(?:proj|svcacct|admin|ant|or)-/,
);
/** Prefixes that also begin slugs and settings, and so count only before a long run of letters and digits. */
const WEAK_PREFIXES = /sk-|(?:hf|npm|gsk|r8|ntn|secret|sbp|rubygems)_|(?:xai|pplx|pul|key)-|dapi/;

const TOKENS = anyOf(
  new RegExp(`(?:${PREFIXES.source})[\\w-]{16,}(?:[.+/][\\w-]{4,})*=*`),
  new RegExp(`(?:${WEAK_PREFIXES.source})[A-Za-z\\d]{30,}`),
  // SendGrid, Telegram, and the client secret of a Stripe intent.
  /SG\.[\w-]{16,32}\.[\w-]{16,}|\d{5,16}:AA[\w-]{30,}|(?:pi|seti)_[A-Za-z\d]+_secret_[A-Za-z\d]+/,
  // A JWT, signed or encrypted. Base64 JSON without the dots is usually a cursor.
  /(?<![_-])eyJ[\w-]{8,}\.[\w-]*(?:\.[\w-]*|(?<=[\w-]{16})$)(?:\.[\w-]+){0,2}/,
  // A private key that has no last line runs to the end of the text.
  /-----BEGIN [A-Z\d ]{0,24}PRIVATE KEY[A-Z ]{0,8}-----[\s\S]*?(?:-----END [A-Z\d ]{0,48}-----|$)/,
  // The same once more in base64, as in a kubeconfig: plain, RSA, EC and OpenSSH.
  /LS0tLS1CRUdJTi(?:BQUklWQVRF|BSU0EgUFJJVkFURS|BFQyBQUklWQVRF|BPUEVOU1NI)[\w+/]*=*/,
);

/** What stands before the secret in the URL of a webhook or a bot. */
const PATHS = anyOf(
  // Slack.
  /\/services\/T[A-Z\d]+\/B[A-Z\d]+\/|hooks\.slack(?:-gov)?\.com\/[a-z]+\/(?:[\w-]+\/){1,3}/,
  // Discord, Telegram and Microsoft Teams.
  /\/api\/(?:v\d+\/)?(?:webhooks|interactions)\/\d+\/(?=[\w-]{16})|\/bot(?=\d+(?::|%3[Aa]))|\/IncomingWebhook\//,
  // Zapier, IFTTT, Make, Lark, and Mattermost with its kin.
  /\/hooks\/(?:catch|standard)\/\d+\/|\/with\/key\/|hook\.(?:\w+\.)?(?:make|integromat)\.com\/|\/bot\/v2\/hook\//,
  /\/hooks\/(?=[A-Za-z\d]{17})/,
  // Netlify, Vercel, PagerDuty, Healthchecks, Sumo Logic, Datadog, Infura and Alchemy.
  /\/build_hooks\/|\/integrations\/deploy\/\w+\/|pagerduty\.com\/integration\/|hc-ping\.com\/|\/receiver\/v1\/http\//,
  /datadoghq\.\w+\/v1\/input\/|infura\.io\/(?:ws\/)?v3\/|alchemy(?:api)?\.(?:com|io)\/v2\//,
);

/** The secret is what one of the groups holds, and it ends the match. */
const FORMS = new RegExp(
  [
    `(?<![A-Za-z\\d])(${TOKENS.source})`,
    `(?:${PATHS.source})((?:\\d+(?::|%3[Aa]))?[\\w=-]+(?:/[\\w-]{20,})*)`,
    "\\b[Bb]earer ((?=[A-Za-z._~+/-]*\\d)[\\w.~+/-]{12,}=*)",
  ].join("|"),
  "g",
);
const SHORTEST_FORM = 16;

const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-/i;
const FILE_NAME = /\.[a-z][a-z\d]{1,3}$/;
const CHANGES_OF_KIND = /[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[A-Za-z])/g;

/** Finds the credentials that can be told by their own form, whatever they are called. */
export function findTokens(text: string): Span[] {
  const spans: Span[] = [];
  if (text.length < SHORTEST_FORM) return spans;
  FORMS.lastIndex = 0;
  for (let match = FORMS.exec(text); match; match = FORMS.exec(text)) {
    const secret = match[1] ?? match[2] ?? match[3] ?? "";
    spans.push({ start: FORMS.lastIndex - secret.length, end: FORMS.lastIndex });
  }
  return spans;
}

/** Whether a value is too unusual to turn up in a call by chance. */
export function looksLikeToken(value: string): boolean {
  return value.length >= 16 || (value.length >= 8 && /\d/.test(value) && /[a-z]/i.test(value));
}

/** Whether a value reads as random bytes in hex or base64. A UUID does not count, since nearly all are ids. */
export function looksRandom(value: string): boolean {
  if (value.length < 16 || !/^[\w+/.~-]+=*$/.test(value) || UUID.test(value) || FILE_NAME.test(value))
    return false;
  return (
    /^(?=.*\d)(?=.*[a-f])[\da-f]{32,}$/i.test(value) ||
    (value.match(CHANGES_OF_KIND)?.length ?? 0) >= value.length / 5
  );
}
