import { button, element } from "../../client/dom.ts";
import type { Stream } from "./messages.ts";
import type { OutputSink } from "./python.ts";

export type Tone = "plain" | "agrees" | "differs";

/** What a pane's program printed, and how it compares. */
export class OutputView implements OutputSink {
  private readonly verdict: HTMLElement = element("span", { class: "verdict" });
  private readonly text: HTMLElement = element("pre", { tabindex: "0" });
  private readonly close: HTMLElement = button(
    { class: "close", "aria-label": "Hide this output" },
    () => this.hide(),
    "×",
  );
  readonly element: HTMLElement = element(
    "div",
    { class: "output", hidden: "" },
    element("p", {}, element("span", { class: "label" }, "Output"), this.verdict, this.close),
    this.text,
  );

  constructor(private readonly onHidden: () => void) {}

  private hide(): void {
    this.element.hidden = true;
    this.onHidden();
  }

  /** A traceback's last line is the one that matters. */
  showEnd(): void {
    this.text.scrollTop = this.text.scrollHeight;
  }

  start(): void {
    this.text.replaceChildren();
    this.element.hidden = false;
    this.element.classList.remove("outdated");
    this.say("Waiting");
  }

  say(words: string, tone: Tone = "plain"): void {
    this.verdict.textContent = words;
    this.verdict.dataset.tone = tone;
  }

  outdate(): void {
    this.element.classList.add("outdated");
    this.say("From an earlier text");
  }

  write(stream: Stream, text: string): void {
    const last = this.text.lastElementChild;
    if (last?.className === stream) last.append(text);
    else this.text.append(element("span", { class: stream }, text));
  }

  flood(): void {
    this.text.append(element("span", { class: "cut" }, "The rest is compared, but not shown."));
  }
}
