import { describe, expect, test } from "vitest";
import { exchange, expectGone, HIDDEN, type Message } from "./stand-in.js";

/** A password, which only its name or its place can give away. */
const WORD = "plumtrombone";
/** Reads as random bytes. Tokens are put together from it, so that no scanner finds one in this file. */
const RANDOM = "Zq8Xv2Kp9Lm4Wn7R".repeat(3);
const json = JSON.stringify;
const escaped = encodeURIComponent;
const form = (fields: Record<string, string>) => new URLSearchParams(fields);
const query = (text: string) => ({ url: `https://api.example/?${text}` });
const words = (text: string) => text.trim().split(/\s+/);

/** The same data as it is parsed, as a record, as a string, and in a parameter. */
function spellings(body: unknown): Message[] {
  return [
    { body },
    { type: "application/x-ndjson", body: `${json(body)}\n{}\n` },
    { body: { payload: json(body) } },
    query(`payload=${escaped(json(body))}`),
  ];
}

async function expectHidden(message: Message, secret: string) {
  const events = await exchange(message, { body: { got: `You sent ${secret}.` } });
  expectGone(events, secret);
  expect(events[1].body.got).toBe(`You sent ${HIDDEN}.`);
}

describe("a credential is hidden, with its echo,", () => {
  test.each(
    Object.entries({
      OAuth:
        "code_verifier device_code subject_token actor_token registration_access_token assertion SAMLResponse",
      AWS: "SecretAccessKey SecretString SecretBinary KeyMaterial SECRET_HASH ConfirmationCode SMS_MFA_CODE",
      Google: "privateKeyData encryptionKey developerToken",
      Firebase: "oobCode mfaPendingCredential temporaryProof passwordHash signerKey",
      Azure: "primaryMasterKey accountKey secretText adminPassword",
      "GitHub and GitLab": "webhook_secret runners_token temp_clone_token",
      "Stripe and Plaid": "card_number cvc public_token link_token processor_token",
      "Slack and Twilio": "bot_token signing_secret verification_token AuthToken",
      Vault: "client_token root_token secret_id recovery_keys_base64",
      Kubernetes: "client-key-data .dockerconfigjson",
      "Auth0 and Okta": "mfa_token otp binding_code recovery_codes passCode stateToken sharedSecret",
      "sign-up forms":
        "passwordConfirm confirm_password password2 newPasswordRepeat pin db_pass email_change_token",
    }),
  )("under the names of %s", async (_, names) => {
    for (const name of words(names)) {
      const secret = `${WORD}7`;
      await expectHidden({ body: { outer: [{ [name]: secret }] } }, secret);
      await expectHidden({ body: form({ [name]: secret }) }, secret);
      await expectHidden({ type: "text/xml", body: `<r><${name}>${secret}</${name}></r>` }, secret);
    }
  });

  test.each(
    words(`x-goog-encryption-key x-amz-server-side-encryption-customer-key x-ms-encryption-key x-vault-token
      x-amz-copy-source-server-side-encryption-customer-key ocp-apim-subscription-key dd-application-key
      x-rapidapi-key x-registry-auth x-hub-signature-256 job-token plaid-secret x-ms-authorization-auxiliary`),
  )("in the header %s", (name) => expectHidden({ headers: { [name]: `${WORD}7` } }, `${WORD}7`));

  test.each<[string, Message]>([
    ["brackets in a form", { body: form({ "card[number]": WORD }) }],
    ["deep brackets in a URL", query(`payment_method_data[card][number]=${WORD}`)],
    ["escaped brackets", query(`${escaped("source[card][number]")}=${WORD}`)],
    ["a dotted name", { body: { "api.key": WORD } }],
    ["a name with a space", { body: { "Client Secret": WORD } }],
    [
      "a GraphQL argument",
      { body: { query: `mutation { login(name: "ada", password: "${WORD}") { id } }` } },
    ],
    [
      "a GraphQL block string",
      { body: { query: `{ login(password:\n"""a "b" ${WORD}""") }`, note: `pwd="${WORD}"` } },
    ],
    ["a GraphQL default", { body: { query: `query ($password: String = "${WORD}") { a }` } }],
    ["a GraphQL body", { type: "application/graphql", body: `{ login(input: { password: "${WORD}" }) }` }],
    ["GraphQL in a URL", query(`${form({ query: `{ login(password: "${WORD}") }` })}`)],
    ["a form in a string", { body: { postBody: `password=${WORD}` } }],
    ["a form in a parameter", query(`data=${escaped(`a=1&password=${WORD}`)}`)],
    ["JSON in a form", { body: form({ payload: json({ password: WORD }) }) }],
    ["XML in a string", { body: { xml: `<login><password>${WORD}</password></login>` } }],
    ["JSON in XML", { type: "text/xml", body: `<a>{&quot;password&quot;:&quot;${WORD}&quot;}</a>` }],
    ["an XML attribute", { type: "text/xml", body: `<login password="${WORD}"/>` }],
    ["a pair of attributes", { type: "text/xml", body: `<add value="${WORD}" key="DbPassword"/>` }],
    ["an element with a name", { type: "text/xml", body: `<param name="password">${WORD}</param>` }],
    ["a pair of elements", { type: "text/xml", body: `<Name>password</Name>\n<Value>${WORD}</Value>` }],
    ["a pair in a form", { body: form({ "Tag.1.Name": "password", "Tag.1.Value": WORD }) }],
    ["a pair in a URL", query(`vars[0][key]=API_KEY&vars[0][value]=${WORD}`)],
    ["a pair in YAML", { type: "application/yaml", body: `- name: DB_PASSWORD\n  value: ${WORD}\n` }],
    ["a header line in a string", { body: { raw: `GET /\r\nAuthorization: Basic ${WORD}\r\n` } }],
    ["a connection string", { body: { db: `Server=db;User Id=sa;Password=${WORD};` } }],
    ["a database's URL", { body: { db: `postgres://app:${WORD}@db.example/shop` } }],
    [
      "multipart text",
      { body: `--b\r\nContent-Disposition: form-data; name="password"\r\n\r\n${WORD}\r\n--b--` },
    ],
    ["a Vault write", { headers: { "x-vault-token": RANDOM }, body: { data: { password: WORD } } }],
    [
      "a write to Key Vault",
      { url: "https://vault.example/secrets/db?api-version=7.4", body: { value: WORD } },
    ],
  ])("in %s", (_, message) => expectHidden(message, WORD));

  test.each<[string, unknown]>([
    ["a card", { card: { number: WORD } }],
    ["{ name, value }", [{ name: "Authorization", value: WORD }]],
    ["{ value, key }", [{ value: WORD, key: "DB_PASSWORD" }]],
    ["{ Name, Values }", [{ Name: "/prod/db/password", Values: [WORD] }]],
    ["{ type, value }", [{ type: "password", value: WORD }]],
    ["{ ParameterKey, ParameterValue }", [{ ParameterKey: "DbPassword", ParameterValue: WORD }]],
    ["[name, value]", [["x-api-key", WORD]]],
    ["a flat list of headers", { rawHeaders: ["accept", "*/*", "x-api-key", WORD] }],
    ["an AWS parameter", { Parameter: { Name: "db", Type: "SecureString", Value: WORD } }],
    ["an AWS data key", { KeyId: "alias/a", Plaintext: WORD }],
    ["a masked GitLab variable", { key: "DEPLOY", value: WORD, masked: true }],
    ["a Google secret", { payload: { data: WORD, dataCrc32c: "1" } }],
    ["a map of secrets", { secrets: { db: WORD } }],
    ["a key under api", { api: { key: WORD } }],
    ["a code exchange", { grant_type: "authorization_code", code: WORD }],
    ["a JSON Web Key", { keys: [{ kty: "EC", d: WORD }] }],
    [
      "a GraphQL variable",
      { variables: { p: WORD }, query: "mutation ($p: String!) { login(password: $p) }" },
    ],
  ])("in %s, however it is sent", async (_, body) => {
    for (const message of spellings(body)) await expectHidden(message, WORD);
  });

  test.each<[string, unknown]>([
    ["a Kubernetes Secret", { kind: "Secret", data: { db: RANDOM } }],
    ["an item of a list of them", { items: [{ type: "Opaque", stringData: { db: RANDOM } }] }],
    ["what Vault reads", { lease_duration: 0, data: { data: { db: RANDOM } } }],
    ["Vault's unseal keys", { keys_base64: [RANDOM] }],
    ["Azure's storage keys", { keys: [{ keyName: "first", value: RANDOM }] }],
    ["Azure's bus keys", { primaryKey: RANDOM }],
    ["a map of tokens", { tokens: { access: RANDOM } }],
    ["a new key", { id: 1, key: RANDOM }],
    ["a Cognito session", { Session: RANDOM }],
    ["Docker's config", { auths: { "registry.example": { auth: RANDOM } } }],
  ])("in %s, however it is sent", async (_, body) => {
    for (const message of spellings(body)) await expectHidden(message, RANDOM);
  });

  test.each([
    ...words(`gh|p_ gh|s_ github|_pat_ gl|pat- gl|rt- sk_|live_ rk_|test_ wh|sec_ xo|xb-1-2- xa|pp-1- AI|za ya|29.
      GOC|SPX- hv|s. sk-|proj- sk-|ant-api03- sk|- hf|_ np|m_ shp|at_ access-|production- SG|.abcdefghijklmnopqrstuv.
      123456789:|AA pi_1_|secret_ ey|JhbGciOiJub25lIn0.e30.`),
  ])("when it begins with %s", async (parts) => {
    const token = parts.replace("|", "") + RANDOM;
    await expectHidden({ body: { note: `Use ${token} here` } }, token);
    await expectHidden({ url: `https://api.example/check/${token}/now` }, token);
    await expectHidden(query(`q=${escaped(`a=${token}`)}`), token);
    await expectHidden({ headers: { "x-note": token } }, token);
    await expectHidden({ body: { [token]: 1 } }, token);
  });

  test.each([
    "https://hooks.example/services/T0A/B0B/*",
    "https://hooks.slack.com/triggers/T0A/123/*",
    "https://chat.example/api/v10/webhooks/123/*?wait=true",
    "https://teams.example/webhookb2/a@b/IncomingWebhook/*",
    "https://hooks.example/hooks/catch/123/*/",
    "https://maker.example/trigger/ring/with/key/*",
    "https://lark.example/open-apis/bot/v2/hook/*",
    "https://chat.example/hooks/*",
    "https://deploy.example/build_hooks/*",
    "https://events.pagerduty.com/integration/*/enqueue",
  ])("in the path of %s", async (pattern) => {
    const url = pattern.replace("*", RANDOM);
    await expectHidden({ url }, RANDOM);
    await expectHidden({ type: "text/plain", body: json({ url }).replaceAll("/", "\\/") }, RANDOM);
    expect((await exchange({ url }))[0].url).toBe(pattern.replace("*", HIDDEN));
  });
});

test("a bot's token is hidden, and the method after it is not", async () => {
  const [request] = await exchange({ url: `https://bots.example/bot1234:${RANDOM}/sendMessage` });
  expect(request.url).toBe(`https://bots.example/bot${HIDDEN}/sendMessage`);
});

test("a private key is hidden, also in base64, and a certificate is not", async () => {
  const pem = (label: string, text: string) => `-----BEGIN ${label}-----\n${text}\n-----END ${label}-----`;
  const certificate = pem("CERTIFICATE", "abc");
  for (const kind of ["", "RSA ", "EC ", "OPENSSH "]) {
    const key = pem(`${kind}PRIVATE ${"KEY"}`, RANDOM);
    const [request] = await exchange({ body: { bundle: `${key}\n${certificate}`, encoded: btoa(key) } });
    expect(request.body).toEqual({ bundle: `${HIDDEN}\n${certificate}`, encoded: HIDDEN });
  }
});

test.each([
  ["postgres://app:a/b#c?d@db.example/shop", `postgres://${HIDDEN}@db.example/shop`],
  ["password: true,ly", `password: ${HIDDEN}`],
  ["Server=db;Password=two words;Port=1", `Server=db;Password=${HIDDEN}`],
  ["password: |\n  one\n  two\nport: 1", `password: ${HIDDEN}\nport: 1`],
  [`/a?next=${escaped("/b?token=c&d=1")}&e=2`, `/a?next=%2Fb%3Ftoken%3D${HIDDEN}%26d%3D1&e=2`],
  ['{ login(password: "a", keep: true) }', `{ login(password: "${HIDDEN}", keep: true) }`],
])("the whole secret goes from %j", async (text, shown) => {
  expect((await exchange({ body: { text } }))[0].body.text).toContain(shown);
});

test("the user's key rules reach the same syntaxes", async () => {
  const body = { query: `{ pay(iban: "${WORD}1") }`, fields: [{ name: "iban", value: `${WORD}2` }] };
  expectGone(await exchange({ body }, {}, { sanitize: { keys: ["iban"] } }), WORD);
});

test("a revealed name is readable even where its value has the form of a token", async () => {
  const token = ["ey", "JhbGciOiJub25lIn0.e30.", RANDOM].join("");
  const sent = { ...query(`id_token=${token}`), body: { id_token: token } };
  expect((await exchange(sent, {}, { reveal: ["idToken"] }))[0]).toMatchObject(sent);
});

describe("ordinary data stays readable:", () => {
  test.each(
    words(`pageToken nextPageToken next_token NextContinuationToken x-ms-continuation-token syncToken $skiptoken
      ClientRequestToken idempotency_key Idempotency-Key publicKey publishable_key partitionKey sec-websocket-key
      token_type token_id tokenizer client_id AccessKeyId private_key_id SecretId secretName code_challenge
      state nonce cursor etag sha author x-goog-encryption-key-sha256 x-amz-server-side-encryption-aws-kms-key-id`),
  )("%s, in every place", async (name) => {
    const sent = {
      ...query(`${name}=${RANDOM}`),
      headers: { [name.toLowerCase()]: RANDOM },
      body: { [name]: RANDOM },
    };
    expect((await exchange(sent))[0]).toMatchObject(sent);
  });

  test.each<[string, unknown]>([
    [
      "token counts",
      { usage: { total_tokens: 12345, max_tokens: 5, input_cost_per_token: 0.5 }, eos_token: "</s>" },
    ],
    ["a model's tokens", { tokens: ["Hello", "there"] }],
    ["flags", { has_password: true, returnSecureToken: true, next_secret: null }],
    [
      "keys that are names",
      [{ key: "PROJ-123" }, { Key: "2024/Report1a2b3c4d5e.pdf" }, { primaryKey: "id" }],
    ],
    ["a key that is a UUID", { key: "0b9f6c1e-7a52-4d3b-9c8e-1f2a3b4c5d6e" }],
    ["codes", { code: "card_declined", country_code: "NZ", zipCode: "6011", status_code: 402 }],
    ["ids", { sid: `SM${"0a".repeat(16)}`, id: `pi_${RANDOM}`, number: "INV-1", card: { last4: "4242" } }],
    [
      "other pairs",
      [{ name: "color", value: "red" }, ["accept", "*/*"], { required: ["password", "email"] }],
    ],
    ["an OData collection", { value: [{ id: 1 }] }],
    ["a ConfigMap", { kind: "ConfigMap", data: { level: "debug" } }],
    ["a public JSON Web Key", { keys: [{ kty: "RSA", kid: RANDOM, n: RANDOM, e: "AQAB" }] }],
    ["a cursor in base64", { after: btoa(json({ id: 12345, at: "2024-01-01" })) }],
    [
      "slugs",
      ["sk-learn-pipelines-for-the-impatient", "npm_config_registry", "task-1234567890123456789012345678901"],
    ],
    [
      "addresses",
      ["http://shop.example:8080/@ada", "https://git.example/repos/a/b/hooks/12345", "ada@shop.example"],
    ],
  ])("%s, however it is sent", async (_, body) => {
    for (const message of spellings(body))
      expect((await exchange(message))[0]).toMatchObject(message.url ? message : { body: message.body });
  });

  test("the tokens that a model gives with their probabilities", async () => {
    const body = { text: "Hello", logprobs: [{ token: "Hello", logprob: -1 }] };
    expect((await exchange({}, { body }))[1].body).toEqual(body);
  });

  test.each([
    "Invalid token: expired",
    "password: must be longer",
    "Send a Bearer authentication header",
    "mutation ($password: String!, $token: ID) { login(password: $password, token: $token) { token } }",
  ])("the sentence %j", async (message) => {
    expect((await exchange({ body: { message } }))[0].body).toEqual({ message });
  });
});
