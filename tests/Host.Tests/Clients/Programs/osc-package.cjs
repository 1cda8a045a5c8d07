// Asks a server one question over UDP and one over TCP, which this package frames with SLIP.
// @ts-expect-error The package has no type declarations.
const osc = require("osc");
const { once } = require("node:events");

const port = Number(process.argv[2]);

/**
 * @param {string} label
 * @param {any} link
 */
async function ask(label, link) {
  link.open();
  await once(link, "ready");
  const id = [{ type: "s", value: "id" }, { type: "i", value: 0xc0db }];
  const question = { address: "/query/list/sum", args: [{ type: "i", value: 1 }, { type: "d", value: 2.5 }, ...id] };
  link.send({ timeTag: osc.timeTag(0.05), packets: [question] });
  const [reply] = await once(link, "message");
  console.log(label, reply.address, ...reply.args.map((/** @type {{value: unknown}} */ argument) => argument.value));
  link.close();
}

const host = "127.0.0.1";
ask("UDP", new osc.UDPPort({ localAddress: host, localPort: 0, remoteAddress: host, remotePort: port, metadata: true }))
  .then(() => ask("TCP", new osc.TCPSocketPort({ address: host, port, metadata: true })));
