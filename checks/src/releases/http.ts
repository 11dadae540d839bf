import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { CurrentScope, HeyEvent } from "@hey-pubsub/core";
import type { Kit } from "./kit.js";

const context = { user: { id: 7, name: "Zoë, 100%" } };

/** A server with `trust` continues the client's chain under its request event, with the context if `getsContext`. */
export async function checkChainOverHttp(client: Kit, server: Kit, getsContext: boolean): Promise<void> {
  const [caller, service] = [client.core.createHey(), server.core.createHey()];
  const chain = server.http.chainMiddleware(service, { trust: true });
  const listener = createServer((request, response) =>
    chain(request, response, () => response.end(JSON.stringify(service.current()))),
  );
  await once(listener.listen(0, "127.0.0.1"), "listening");
  try {
    // A server on a port has an address with one.
    const origin = `http://127.0.0.1:${(listener.address() as AddressInfo).port}`;
    const requests: HeyEvent[] = [];
    await caller.subscribe("request", (event) => void requests.push(event));
    const fetch = client.http.wrapFetch(caller, { propagateTo: [origin] });
    const scope = (await (await caller.context(context, () => fetch(origin))).json()) as CurrentScope;
    await caller.flush();
    assert.deepEqual(
      [scope],
      requests.map(({ chainId, id }) => ({ chainId, parentId: id, context: getsContext ? context : {} })),
    );
  } finally {
    listener.close().closeAllConnections();
    await Promise.all([caller.close(), service.close()]);
  }
}
