import { once } from "node:events";
import { connect, createServer } from "node:net";
import { startProxy } from "@hey-pubsub/tools";
import { expect, onTestFinished, test } from "vitest";

async function proxiedEcho() {
  const heard = [];
  const echo = createServer((socket) => {
    socket.on("error", () => {}).on("data", (chunk) => heard.push(`${chunk}`));
    socket.pipe(socket);
  });
  await once(echo.listen(0, "127.0.0.1"), "listening");
  const proxy = await startProxy(`redis://user:secret@127.0.0.1:${echo.address().port}/2`);
  onTestFinished(async () => {
    await proxy.stop();
    echo.close();
  });
  function send(text) {
    const socket = connect(Number(new URL(proxy.url).port), "127.0.0.1");
    const client = { socket, replies: "" };
    socket.on("error", () => {}).write(text);
    socket.on("data", (chunk) => {
      client.replies += chunk;
    });
    return client;
  }
  async function roundTrip(text) {
    const client = send(text);
    await expect.poll(() => client.replies).toBe(text);
    return client;
  }
  return { proxy, heard, send, roundTrip };
}

test("the proxy keeps the rest of the URL, and forwards until it is cut", async () => {
  const { proxy, roundTrip } = await proxiedEcho();
  expect(proxy.url).toMatch(/^redis:\/\/user:secret@127\.0\.0\.1:\d+\/2$/);
  const { socket } = await roundTrip("x".repeat(2_000_000));
  expect(proxy.connections).toBe(1);
  proxy.cut();
  await expect.poll(() => socket.closed).toBe(true);
  expect(proxy.connections).toBe(0);
});

test("frozen connections stay open and dead after a restore", async () => {
  const { proxy, heard, send, roundTrip } = await proxiedEcho();
  const old = await roundTrip("before");
  proxy.freeze();
  send("during");
  await expect.poll(() => proxy.connections).toBe(2);
  proxy.restore();
  old.socket.write("late");
  await roundTrip("after");
  expect(heard).toEqual(["before", "after"]);
  expect(proxy.connections).toBe(3);
});

test("with replies dropped, the server hears and the client does not", async () => {
  const { proxy, heard, send, roundTrip } = await proxiedEcho();
  proxy.dropReplies();
  const deaf = send("one way");
  await expect.poll(() => heard).toEqual(["one way"]);
  proxy.restore();
  await roundTrip("both ways");
  expect(deaf.replies).toBe("");
});

test("refused connections are counted", async () => {
  const { proxy, send, roundTrip } = await proxiedEcho();
  proxy.refuse();
  const { socket } = send("turned away");
  await expect.poll(() => socket.closed).toBe(true);
  proxy.restore();
  await roundTrip("let in");
  expect(proxy.refused).toBe(1);
});

test("a redirect leads new connections to another server, and leaves the open ones", async () => {
  const [first, second] = [await proxiedEcho(), await proxiedEcho()];
  const old = await first.roundTrip("before");
  first.proxy.redirect(second.proxy.url);
  await first.roundTrip("after");
  old.socket.write("still");
  await expect.poll(() => first.heard).toEqual(["before", "still"]);
  expect(second.heard).toEqual(["after"]);
});
