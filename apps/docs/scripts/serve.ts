import { type Served, serveSite } from "./server.ts";

const usualPort = 4747;
const asked = process.env.PORT;

try {
  const site: Served = await (asked ? serveSite(Number(asked)) : serveSite(usualPort).catch(() => serveSite(0)));
  console.log(`The site is at ${site.url}\nPress Ctrl-C to stop serving it.`);
  process.once("SIGINT", site.close);
} catch (thrown) {
  console.error(`error: the site cannot be served on PORT=${asked}: ${(thrown as Error).message}`);
  process.exitCode = 1;
}
