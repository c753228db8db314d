import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Context } from "../build/context.ts";
import { Html, html, joined } from "../build/html.ts";
import { pathOf } from "../build/links.ts";
import { readDocument } from "../build/markdown.ts";
import { headingsOf, type Page } from "../build/page.ts";

/** Only an order: a page that is not named here comes after these, and a name with no page is passed over. */
const order = `getting-started installing command-line files running compare probes survey findings own-proposal
  proposal-interface library model architecture round-trips performance run-time-cost limits site`.split(/\s+/);

function rank(file: string): number {
  const index = order.findIndex((name) => file === `docs/${name}.md`);
  return index < 0 ? order.length : index;
}

export function markdownFiles({ repository }: Context): string[] {
  return readdirSync(join(repository, "docs"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name.replaceAll("\\", "/")}`)
    .sort();
}

function firstSentence(text: string): string {
  return /^.*?[.?!](?=\s+[^a-z]|$)/.exec(text)?.[0] ?? text.replace(/:$/, ".");
}

export function manualPages(context: Context): Page[] {
  const documents = markdownFiles(context)
    .filter((file) => pathOf(file).startsWith("manual/"))
    .sort((one, other) => rank(one) - rank(other))
    .map((file) => ({ path: pathOf(file), ...readDocument(file, context) }));
  const navigation = [{ title: "The manual", links: documents.map(({ path, title }) => ({ path, label: title })) }];
  const entries = documents.map(({ path, title, body }) => {
    const sections = headingsOf(body)
      .filter(({ level }) => level === 2)
      .map(({ id, markup }) => html`<a href="/${path}#${id}">${new Html(markup)}</a>`);
    return html`<li><a href="/${path}">${title}</a><p>${joined(sections, " · ")}</p></li>`;
  });
  const index: Page = {
    path: "manual/index.html",
    title: "The manual",
    description: "How to install and use Selfsame, and how it works.",
    section: "manual",
    layout: "article",
    searched: "nothing",
    body: html`<h1>The manual</h1>
      <p>How to use the <code>selfsame</code> command and library, and how they work. You can also <a href="/search.html">search it</a>.</p>
      <ol class="chapters">${entries}</ol>`,
  };
  const pages = documents.map(
    ({ path, title, summary, body }): Page => ({
      path,
      title,
      description: firstSentence(summary),
      section: "manual",
      layout: "article",
      navigation,
      body,
    }),
  );
  return [index, ...pages];
}
